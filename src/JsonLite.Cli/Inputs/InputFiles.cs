using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Cli.Inputs;

/// <summary>Opens the files that the command line names, where a hyphen stands for standard input.</summary>
internal static class InputFiles
{
    public const string StandardInput = "-";

    /// <summary>How a message refers to a file.</summary>
    public static string NameOf(string file)
    {
        if (file == StandardInput)
        {
            return "standard input";
        }

        return file;
    }

    /// <summary>Throws if more than one of the files is standard input.</summary>
    public static void RequireStandardInputAtMostOnce(IEnumerable<string?> files)
    {
        if (files.Count(file => file == StandardInput) > 1)
        {
            throw new JsonLiteException("Standard input can be read only once, but - is given twice.");
        }
    }

    /// <summary>Parses a whole file as one document.</summary>
    /// <param name="file">The file's name, as the user wrote it.</param>
    /// <param name="role">What kind of document it is. The file's name is added to this for messages.</param>
    /// <param name="limits">How large and how deeply nested it may be.</param>
    /// <param name="variables">The variables to fill in first, if it has any.</param>
    public static Document Read(string file, Origin role, JsonLimits limits, Variables? variables = null)
    {
        var origin = role with { File = NameOf(file) };
        using var stream = Open(file, origin);
        JsonInput content = InputBytes.FromStream(stream, origin, limits);
        return content.Fill(variables, origin).Read(origin, limits);
    }

    public static Stream Open(string file, Origin origin)
    {
        if (file == StandardInput)
        {
            return Console.OpenStandardInput();
        }

        return InputBytes.Open(file, origin);
    }
}
