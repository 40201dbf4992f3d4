using System.Reflection;
using Reqnroll;
using Reqnroll.Bindings;

namespace JsonLite.Bdd.Plugin;

/// <summary>What stands under a step in a feature file: a doc string, a table or nothing.</summary>
/// <param name="Description">What a message calls it.</param>
internal sealed record StepBlock(string Description)
{
    // A doc string is a string like the step's other arguments, so only the name of its parameter tells it from them.
    private const string DocStringParameter = "docString";

    private static readonly StepBlock Nothing = new("nothing");
    private static readonly StepBlock Table = new("a table");
    private static readonly StepBlock DocString = new("a doc string (text between two lines of \"\"\")");

    public static StepBlock Under(StepInstance step)
    {
        if (step.TableArgument is not null)
        {
            return Table;
        }

        if (step.MultilineTextArgument is not null)
        {
            return DocString;
        }

        return Nothing;
    }

    public static StepBlock TakenBy(MethodInfo binding)
    {
        var lastParameter = binding.GetParameters().LastOrDefault();
        if (lastParameter?.Name == DocStringParameter)
        {
            return DocString;
        }

        if (lastParameter?.ParameterType == typeof(DataTable))
        {
            return Table;
        }

        return Nothing;
    }
}
