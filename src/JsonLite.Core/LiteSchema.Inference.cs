using System.Text.Json;
using JsonLite.Documents;
using JsonLite.Inference;

namespace JsonLite;

public sealed partial class LiteSchema
{
    /// <summary>
    /// Makes a schema that the document matches. <see cref="ToString"/> gives its text, to review and keep.
    /// </summary>
    /// <param name="json">An example.</param>
    /// <param name="dialect">DSL, lite or fields.</param>
    /// <param name="formats">Whether to name the format of strings that all have one, such as <c>uuid</c>.</param>
    /// <param name="limits">The limits for the examples and for the schema.</param>
    /// <exception cref="JsonLiteException">The input is not JSON, or the dialect cannot describe it.</exception>
    public static LiteSchema Infer(
        JsonInput json,
        Dialect dialect = Dialect.Dsl,
        bool formats = false,
        JsonLimits? limits = null) =>
        Infer(new[] { json }, dialect, formats, limits);

    /// <summary>
    /// Makes a DSL schema that all the documents match. <see cref="ToString"/> gives its text, to review and keep.
    /// </summary>
    /// <exception cref="JsonLiteException">An input is not JSON.</exception>
    public static LiteSchema Infer(JsonInput first, JsonInput second, params JsonInput[] more) =>
        Infer(more.Prepend(second).Prepend(first));

    /// <inheritdoc cref="Infer(IEnumerable{JsonInput}, Dialect, bool, JsonLimits)"/>
    public static LiteSchema Infer(
        IEnumerable<string> documents,
        Dialect dialect = Dialect.Dsl,
        bool formats = false,
        JsonLimits? limits = null) =>
        Infer(documents.Select(json => (JsonInput)json), dialect, formats, limits);

    /// <inheritdoc cref="Infer(IEnumerable{JsonInput}, Dialect, bool, JsonLimits)"/>
    public static LiteSchema Infer(
        IEnumerable<JsonElement> documents,
        Dialect dialect = Dialect.Dsl,
        bool formats = false,
        JsonLimits? limits = null) =>
        Infer(documents.Select(json => (JsonInput)json), dialect, formats, limits);

    /// <summary>
    /// Makes a schema that all the documents match. <see cref="ToString"/> gives its text, to review and keep.
    /// </summary>
    /// <param name="documents">The examples. They are read one at a time, and none is kept.</param>
    /// <param name="dialect">DSL, lite or fields.</param>
    /// <param name="formats">Whether to name the format of strings that all have one, such as <c>uuid</c>.</param>
    /// <param name="limits">The limits for the examples and for the schema.</param>
    /// <exception cref="JsonLiteException">
    /// There is no document, one is not JSON, or the dialect cannot describe them.
    /// </exception>
    public static LiteSchema Infer(
        IEnumerable<JsonInput> documents,
        Dialect dialect = Dialect.Dsl,
        bool formats = false,
        JsonLimits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(documents);
        limits ??= JsonLimits.Default;
        var inferrer = new Inferrer(dialect, formats);
        var index = 0;
        foreach (var json in documents)
        {
            var document = json.Read(OriginOfExample(index), limits);
            inferrer.Add(document.Root);
            document.Recycle();
            index++;
        }

        return inferrer.ToSchema(limits);
    }

    /// <summary>Gives the text of a schema that all the values match, without a final line feed.</summary>
    /// <exception cref="JsonLiteException">
    /// There is no value, or the dialect cannot describe the values within the limits.
    /// </exception>
    internal static string InferText(IEnumerable<Node> values, Dialect dialect, JsonLimits? limits = null)
    {
        var inferrer = new Inferrer(dialect);
        foreach (var value in values)
        {
            inferrer.Add(value);
        }

        return inferrer.ToSchema(limits ?? JsonLimits.Default).ToString();
    }

    // The first example may be the only one, so messages about it give no index.
    private static Origin OriginOfExample(int index)
    {
        if (index == 0)
        {
            return Origin.Document;
        }

        return new Origin($"document at index {index}");
    }
}
