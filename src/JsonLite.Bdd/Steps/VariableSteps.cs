using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;
using Reqnroll;
using Reqnroll.Bindings;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that give variables the values that they hold.</summary>
[Binding]
internal sealed class VariableSteps(Scenario scenario, SetupRunner setup, RunningStep running)
{
    [StepDefinition($"^the variable {Name} is {Quoted}$")]
    public void One(string name, string value) =>
        setup.Run(() => Set(name, Node.FromText(Literals.FillQuoted(value, scenario.Variables))));

    // Each row is set before the next is read, so that a row can use those above it.
    [StepDefinition("^the variables are:$")]
    public void Several(DataTable table) => setup.Run(() =>
    {
        foreach (var row in FieldTable.ReadUnfilled(table).SkipWhile(IsOwnHeader))
        {
            Set(row.Name, VariableCell.Read(row.Value, scenario.Variables, scenario.Settings.Limits));
        }
    });

    private static bool IsOwnHeader(Field row) =>
        $"{row.Name} {row.Value}".Equals("variable value", StringComparison.OrdinalIgnoreCase);

    private void Set(string name, Node value)
    {
        if (ReadsAsFailedCheck(name, value))
        {
            throw new JsonLiteException(
                $"This step would replace the variable \"{name}\", and not check it. To check it, write: "
                + $"the remembered \"{name}\" at \"$\" is ... To replace it, start the step with \"Given\".");
        }

        scenario.Memory.Remember(name, value);
        scenario.Secrets.CollectGiven(value);
    }

    // Among the checks after a "Then", 'And the variable "id" is "7"' looks like one more of them.
    private bool ReadsAsFailedCheck(string name, Node value)
    {
        if (running.Type != StepDefinitionType.Then || !scenario.Memory.Remembered.TryGetValue(name, out var earlier))
        {
            return false;
        }

        return !ValueComparer.Instance.Equals(earlier, value);
    }
}
