namespace JsonLite.Documents;

/// <summary>Where a document came from, for messages and line numbers.</summary>
/// <param name="Role">What a sentence calls the document, such as "response" or "baseline".</param>
/// <param name="File">Its file, if it has one.</param>
internal sealed record Origin(string Role, string? File = null)
{
    public static Origin Document { get; } = new("document");

    public static Origin Baseline { get; } = new("baseline") { AllowsComments = true };

    /// <summary>What an error says that the text should have been.</summary>
    public string Language { get; init; } = "JSON";

    /// <summary>Whether the text may hold comments and trailing commas, as one that people write may.</summary>
    public bool AllowsComments { get; init; }

    /// <summary>Whether we made the text by serialising a .NET object, with options of our own.</summary>
    public bool IsFromObject { get; init; }

    /// <summary>The line in <see cref="File"/> on which the text starts, as for a doc string or JSON Lines.</summary>
    public int FirstLine { get; init; } = 1;

    /// <summary>The number of columns of indentation that were taken off each line.</summary>
    public int Indent { get; init; }

    /// <summary>
    /// Makes the error when the text is refused, for a kind of document that has its own type of exception. Without
    /// it, the error is a plain <see cref="JsonLiteException"/>.
    /// </summary>
    public SyntaxErrorFactory? ErrorFactory { get; init; }

    /// <summary>For a link that a server gave, the URL that it is relative to.</summary>
    public Uri? RelativeTo { get; init; }

    /// <summary>What stands before the line number in a position: the file, or the role if there is no file.</summary>
    public string Name => File ?? Role;

    /// <summary>The start of a sentence about the document, such as <c>The baseline "order.json"</c>.</summary>
    public string Subject
    {
        get
        {
            if (File is null)
            {
                return $"The {Role}";
            }

            return $"The {Role} \"{File}\"";
        }
    }
}
