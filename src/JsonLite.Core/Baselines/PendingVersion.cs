using System.Text;
using JsonLite.Dialects;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Files;
using JsonLite.Findings;

namespace JsonLite.Baselines;

/// <summary>A received file that has been read, and can take the place of its baseline or schema.</summary>
internal sealed class PendingVersion
{
    private readonly string _path;

    private PendingVersion(string path, Node? old, Node received)
    {
        _path = path;
        Old = old;
        Received = received;
        ErrorStatus = ReceivedFile.ErrorStatusOf(path);
    }

    /// <summary>What the file holds at present, or null if it is missing or empty.</summary>
    public Node? Old { get; }

    public Node Received { get; }

    /// <summary>Set if the received file is an error response that an update would refuse.</summary>
    public string? ErrorStatus { get; }

    /// <param name="path">The baseline or schema, as messages should name it.</param>
    /// <param name="limits">The limits for both files.</param>
    /// <exception cref="JsonLiteException">One of the files is not JSON, or must not be replaced.</exception>
    public static PendingVersion Read(string path, JsonLimits limits)
    {
        var receivedPath = ReceivedFile.For(path);
        var origin = Origin.Baseline with { Role = "received file", File = receivedPath };
        var received = DocumentReader.Read(InputBytes.FromFile(receivedPath, origin, limits), origin, limits);
        return new PendingVersion(path, ReadOld(path, limits), received.Root);
    }

    /// <summary>Every difference from the present version, since the received file has only those that count.</summary>
    public List<Finding> Differences()
    {
        if (Old is null)
        {
            return [];
        }

        return new Comparison(Old.Value, Received, new DiffPlan()).Findings();
    }

    /// <summary>Writes the very text that was read, even if a test has changed the received file since.</summary>
    public void Accept()
    {
        AtomicFile.Write(Path.GetFullPath(_path), Encoding.UTF8.GetString(Received.Document.Bytes));
        ReceivedFile.Remove(_path);
    }

    private static Node? ReadOld(string path, JsonLimits limits)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        if (SchemaFile.DialectOf(path) is not null)
        {
            throw new JsonLiteException($"The schema \"{path}\" exists, and a draft does not replace it.");
        }

        var origin = Origin.Baseline with { File = path };
        var bytes = InputBytes.FromFile(path, origin, limits);
        if (BaselineFile.IsBlank(bytes, origin))
        {
            return null;
        }

        return DocumentReader.Read(bytes, origin, limits).Root;
    }
}
