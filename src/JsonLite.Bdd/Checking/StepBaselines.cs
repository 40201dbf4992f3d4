using System.Diagnostics;
using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http.Checks;
using JsonLite.Masking;

namespace JsonLite.Bdd.Checking;

/// <summary>Gives the baseline that a step names or holds, with the scenario's variables.</summary>
internal sealed class StepBaselines(Scenario scenario, StepLocator locator)
{
    public IBaseline Read(BaselineArgument argument) => argument switch
    {
        BaselineArgument.File file => ReadFile(file.Argument),
        BaselineArgument.Remembered remembered => ReadRemembered(remembered),
        BaselineArgument.DocString docString => new ExpectedJson(ReadJson(docString.Json)),
        _ => throw new UnreachableException($"No step has the baseline {argument.Words}."),
    };

    /// <summary>Reads the JSON that the running step expects.</summary>
    public Node ReadJson(string docString)
    {
        var json = scenario.Variables.FillJson(docString);
        var origin = locator.OfDocString(new Origin(ExpectedJson.Role));
        return DocumentReader.Read(json, origin, scenario.Settings.Limits).Root;
    }

    private IBaseline ReadFile(FileArgument file)
    {
        var name = scenario.Variables.Fill(file.Name);
        if (file.IsTemplate)
        {
            return new TemplateBaseline(name, scenario.Variables);
        }

        return new NamedBaseline(name);
    }

    private ExpectedJson ReadRemembered(BaselineArgument.Remembered remembered)
    {
        var value = scenario.Memory.Recall(scenario.Variables.Fill(remembered.Name));

        // The value may be a part of a response. Paths must start at the value, so it becomes a document of its own.
        var copy = CopiedParts.Copy(value, locator.OfStep(new Origin("remembered value")));
        return new ExpectedJson(copy) { Title = remembered.Words };
    }
}
