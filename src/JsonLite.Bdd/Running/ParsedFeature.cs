using System.Reflection;
using Io.Cucumber.Messages.Types;
using JsonLite.Bdd.Arguments;
using Reqnroll;
using Reqnroll.Formatters.RuntimeSupport;
using GherkinScenario = Io.Cucumber.Messages.Types.Scenario;

namespace JsonLite.Bdd.Running;

/// <summary>A feature file as Reqnroll parsed it, in which each step has its line.</summary>
internal sealed class ParsedFeature(IFeatureLevelCucumberMessages messages)
{
    // Reqnroll has the parsed feature, but does not make it public.
    private static readonly PropertyInfo? MessagesProperty = typeof(FeatureInfo).GetProperty(
        "FeatureCucumberMessages",
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

    public string FileName => Path.GetFileName(messages.GherkinDocument.Uri.Replace('\\', '/'));

    /// <returns>The parsed feature, or null if Reqnroll does not have it.</returns>
    public static ParsedFeature? Of(FeatureInfo feature)
    {
        var messages = MessagesProperty?.GetValue(feature) as IFeatureLevelCucumberMessages;
        if (messages is not { HasMessages: true, GherkinDocument.Feature: not null })
        {
            return null;
        }

        return new ParsedFeature(messages);
    }

    /// <summary>Finds the steps of a scenario and its backgrounds that read like this one, from the top down.</summary>
    public List<Step> FindSteps(StepInfo step, string scenarioTitle)
    {
        var sections = Sections().ToList();
        var scenarioIds = sections
            .Select(section => section.Scenario)
            .OfType<GherkinScenario>()
            .Where(scenario => scenario.Name == scenarioTitle)
            .Select(scenario => scenario.Id)
            .ToHashSet();

        // A pickle is a scenario as it runs, so only there does an outline's step have the example's values in it.
        // The first id of a pickle, or of its step, is that of the scenario or step that it was made from.
        var stepIds = messages.Pickles
            .Where(pickle => scenarioIds.Contains(pickle.AstNodeIds[0]))
            .SelectMany(pickle => pickle.Steps)
            .Where(pickled => ReadsLike(pickled, step))
            .Select(pickled => pickled.AstNodeIds[0])
            .ToHashSet();

        return sections.SelectMany(section => section.Steps).Where(written => stepIds.Contains(written.Id)).ToList();
    }

    public bool IsInBackground(Step step) =>
        Sections().Any(section => section.Background is not null && section.Steps.Contains(step));

    private static bool ReadsLike(PickleStep pickled, StepInfo step)
    {
        if (pickled.Text != step.Text)
        {
            return false;
        }

        if (!CellsOf(pickled.Argument?.DataTable).SequenceEqual(CellsOf(step.Table)))
        {
            return false;
        }

        var docString = pickled.Argument?.DocString?.Content;
        return docString?.ReplaceLineEndings() == step.MultilineText?.ReplaceLineEndings();
    }

    private static IEnumerable<string> CellsOf(PickleTable? table)
    {
        if (table is null)
        {
            return [];
        }

        return table.Rows.SelectMany(row => row.Cells).Select(cell => cell.Value);
    }

    private static IEnumerable<string> CellsOf(Table? table)
    {
        if (table is null)
        {
            return [];
        }

        return Tables.RowsOf(table).SelectMany(row => row);
    }

    private IEnumerable<Section> Sections()
    {
        foreach (var child in messages.GherkinDocument.Feature.Children)
        {
            if (child.Rule is null)
            {
                yield return new Section(child.Background, child.Scenario);
                continue;
            }

            foreach (var childOfRule in child.Rule.Children)
            {
                yield return new Section(childOfRule.Background, childOfRule.Scenario);
            }
        }
    }

    /// <summary>A background or a scenario. Gherkin gives each child of a feature or rule a place for both.</summary>
    private sealed record Section(Background? Background, GherkinScenario? Scenario)
    {
        public IEnumerable<Step> Steps => [.. Background?.Steps ?? [], .. Scenario?.Steps ?? []];
    }
}
