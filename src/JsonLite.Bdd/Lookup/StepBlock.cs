using JsonLite.Text;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;

namespace JsonLite.Bdd.Lookup;

/// <summary>What stands under a step in a feature file: a doc string, a table or nothing.</summary>
/// <param name="Description">What a message calls it.</param>
internal sealed record StepBlock(string Description)
{
    // A doc string is a string like the step's other arguments, so only the name of its parameter tells it from them.
    private const string DocStringParameter = "docString";

    public static readonly StepBlock Nothing = new("nothing");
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

    public static StepBlock TakenBy(IStepDefinitionBinding binding)
    {
        var method = (RuntimeBindingMethod)binding.Method;
        var lastParameter = method.MethodInfo.GetParameters().LastOrDefault();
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

    /// <summary>The error for a step that has this under it, and should not.</summary>
    public JsonLiteException NotTaken(string stepText, IEnumerable<StepBlock> taken)
    {
        var wanted = Prose.List(taken.Select(block => block.Description).Distinct(), "or");
        return new JsonLiteException($"The step \"{stepText}\" takes {wanted} under it, but has {Description}.");
    }
}
