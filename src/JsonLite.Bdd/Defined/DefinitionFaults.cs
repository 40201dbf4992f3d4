using Io.Cucumber.Messages.Types;
using JsonLite.Text;

namespace JsonLite.Bdd.Defined;

/// <summary>Proofreads one definition.</summary>
internal static class DefinitionFaults
{
    /// <returns>The first fault, or null if there is none.</returns>
    public static string? Of(Scenario scenario, IReadOnlyList<Step> steps, string fileName)
    {
        var name = new StepName(scenario.Name);
        var subject = $"The step that {fileName}:{scenario.Location.Line} defines";
        if (scenario.Steps.Count == 0)
        {
            return $"{subject} has no steps, so it would do nothing.";
        }

        if (scenario.Examples.Count > 0)
        {
            return $"{subject} has examples. It takes its arguments from the step that calls it, so remove them.";
        }

        var repeated = name.Parameters.GroupBy(parameter => parameter).FirstOrDefault(same => same.Count() > 1);
        if (repeated is not null)
        {
            return $"{subject} has two arguments called <{repeated.Key}>.";
        }

        return steps.SelectMany(LinesOf)
            .Select(line => NearMissIn(line, name.Parameters, steps, fileName))
            .FirstOrDefault(fault => fault is not null);
    }

    private static string? NearMissIn(
        Line line, IReadOnlyList<string> known, IReadOnlyList<Step> steps, string fileName)
    {
        var unknownNames = Placeholders.In(line.Text).Select(Placeholders.NameOf).Except(known);
        foreach (var unknown in unknownNames)
        {
            var meant = Spelling.Nearest(unknown, known);
            if (meant is not null && !IsXmlTag(unknown, steps))
            {
                return $"<{unknown}> at {fileName}:{line.Number} is no argument of the step that is defined there. "
                    + $"Did you mean <{meant}>?";
            }
        }

        return null;
    }

    private static bool IsXmlTag(string name, IReadOnlyList<Step> steps) =>
        steps.SelectMany(LinesOf).Any(line => line.Text.Contains($"</{name}>", StringComparison.Ordinal));

    private static IEnumerable<Line> LinesOf(Step step)
    {
        yield return new Line(step.Location.Line, step.Text);

        foreach (var row in step.DataTable?.Rows ?? [])
        {
            yield return new Line(row.Location.Line, string.Join('|', row.Cells.Select(cell => cell.Value)));
        }

        if (step.DocString is null)
        {
            yield break;
        }

        var number = step.DocString.Location.Line;
        foreach (var text in step.DocString.Content.Split('\n'))
        {
            number++;
            yield return new Line(number, text);
        }
    }

    private sealed record Line(long Number, string Text);
}
