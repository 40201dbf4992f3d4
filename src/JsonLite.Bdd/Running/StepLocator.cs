using Io.Cucumber.Messages.Types;
using JsonLite.Documents;
using Reqnroll;

namespace JsonLite.Bdd.Running;

/// <summary>
/// Finds the running step in its feature or steps file, so that an expectation written there has a line in the
/// report. If the step cannot be found, lines count from the step. Each method takes an origin that says what kind of
/// text it is, and gives it a place.
/// </summary>
internal sealed class StepLocator(FeatureContext featureContext, RunningStep running)
{
    private StepInfo? _lastSought;
    private Step? _lastFound;

    private ParsedFeature? Feature => field ??= ParsedFeature.Of(featureContext.FeatureInfo);

    public Origin OfStep(Origin kind)
    {
        var step = Find();
        if (step is null)
        {
            return Unlocated(kind);
        }

        return At(step.Location, kind);
    }

    public Origin OfDocString(Origin kind)
    {
        var docString = Find()?.DocString;
        if (docString is null)
        {
            return Unlocated(kind);
        }

        // The text starts on the line below its opening quotes.
        var quotes = At(docString.Location, kind);
        return quotes with { FirstLine = quotes.FirstLine + 1 };
    }

    /// <param name="kind">What kind of text the cell holds.</param>
    /// <param name="row">The row's index. A header counts as a row.</param>
    /// <param name="column">The column's index.</param>
    public Origin OfCell(Origin kind, int row, int column)
    {
        var table = Find()?.DataTable;
        if (table is null)
        {
            return Unlocated(kind) with { FirstLine = row + 1 };
        }

        return At(table.Rows[row].Cells[column].Location, kind);
    }

    private static Origin Unlocated(Origin kind) => kind with { File = "the step", AllowsComments = true };

    private Origin At(Location location, Origin kind) => kind with
    {
        File = running.Inner?.FileName ?? Feature!.FileName,
        AllowsComments = true,
        FirstLine = (int)location.Line,
        Indent = (int)(location.Column ?? 1) - 1,
    };

    private Step? Find()
    {
        if (running.Inner is not null)
        {
            return running.Inner.Written;
        }

        if (_lastSought == running.Info || Feature is null)
        {
            return _lastFound;
        }

        // A scenario may have the same step twice. The one that is running is then the next after the last one found.
        var candidates = Feature.FindSteps(running.Info, running.ScenarioTitle);
        var lastLine = _lastFound?.Location.Line ?? 0;
        _lastFound = candidates.Find(step => step.Location.Line > lastLine) ?? candidates.FirstOrDefault();
        _lastSought = running.Info;
        return _lastFound;
    }
}
