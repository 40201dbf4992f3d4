using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>Opens the files that references name. Each file is opened once.</summary>
internal interface IReferencedFiles
{
    /// <summary>Opens the file that the options map a URL to. Gives null if there is no such file.</summary>
    SchemaFile? OpenMapped(Uri url, SourcePosition reference);

    /// <summary>Opens a file by its path from the file that holds the reference.</summary>
    /// <exception cref="SchemaException">The file cannot be read.</exception>
    SchemaFile OpenBeside(string name, SchemaFile from, SourcePosition reference);

    /// <summary>Says why a URL led to no file and what to do about it, in whole sentences.</summary>
    string AdviceOnUrl(Uri url);
}
