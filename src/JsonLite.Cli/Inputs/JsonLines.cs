using System.Diagnostics;
using System.Text;
using JsonLite.Cli.Output;
using JsonLite.Documents;

namespace JsonLite.Cli.Inputs;

/// <summary>Reads JSON Lines as a stream, so that only one line is in memory at a time.</summary>
internal static class JsonLines
{
    private const int MillisecondsBetweenProgress = 200;

    /// <summary>
    /// Gives an input for each line that is not blank. If the file cannot be read to its end, a last input throws the
    /// reason when it is read, so that later files still get their turn.
    /// </summary>
    public static IEnumerable<Input> Read(string file, JsonLimits limits)
    {
        using var inputs = ReadOrThrow(file, limits).GetEnumerator();
        while (true)
        {
            var input = Next(inputs, file);
            if (input is null)
            {
                yield break;
            }

            yield return input;
        }
    }

    /// <returns>Null at the end. An enumerator that has thrown is at its end too.</returns>
    private static Input? Next(IEnumerator<Input> inputs, string file)
    {
        try
        {
            if (!inputs.MoveNext())
            {
                return null;
            }

            return inputs.Current;
        }
        catch (JsonLiteException error)
        {
            return new Input(file, Line: null, Read: () => throw error);
        }
    }

    private static IEnumerable<Input> ReadOrThrow(string file, JsonLimits limits)
    {
        var origin = Origin.Document with { File = InputFiles.NameOf(file) };
        using var stream = InputFiles.Open(file, origin);

        var hasDocument = false;
        var sinceProgress = Stopwatch.StartNew();
        foreach (var line in LineSplitter.Split(stream, origin, limits))
        {
            if (!IsBlank(line))
            {
                hasDocument = true;
                yield return new Input(file, line.Number, () => Parse(line, origin, limits));
            }

            if (sinceProgress.ElapsedMilliseconds > MillisecondsBetweenProgress)
            {
                Terminal.ShowProgress($"{origin.File}: line {line.Number}");
                sinceProgress.Restart();
            }
        }

        Terminal.ClearProgress();
        if (!hasDocument)
        {
            throw new JsonLiteException($"{origin.Subject} is empty: it has no line of JSON.");
        }
    }

    private static Document Parse(RawLine line, Origin file, JsonLimits limits)
    {
        var origin = file with { FirstLine = line.Number };
        return DocumentReader.Read(line.Bytes.Span, origin, limits, line.Encoding);
    }

    private static bool IsBlank(RawLine line)
    {
        // This spares nearly every line from being decoded. The zero is part of white space in UTF-16 and UTF-32.
        var bytes = line.Bytes.Span;
        if (bytes.ContainsAnyExcept(" \t\r\0"u8))
        {
            return false;
        }

        var encoding = line.Encoding ?? Encoding.UTF8;
        return string.IsNullOrWhiteSpace(encoding.GetString(bytes));
    }
}
