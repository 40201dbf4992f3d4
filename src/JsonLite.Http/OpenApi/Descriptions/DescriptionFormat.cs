using System.Text.RegularExpressions;
using JsonLite.Documents;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>The two ways in which a description can be laid out. OpenAPI 3.0 and 3.1 differ only in schemas.</summary>
internal enum DescriptionFormat
{
    Swagger2,
    OpenApi3,
}

/// <summary>Tells a description's format from its version.</summary>
internal static partial class DescriptionFormats
{
    /// <exception cref="SchemaException">The document is no description, or has an unknown version.</exception>
    public static DescriptionFormat Of(Node root)
    {
        var version = root.Find("openapi"u8) ?? root.Find("swagger"u8);
        if (version is null)
        {
            throw new SchemaException(
                root.Source,
                $"This is no OpenAPI description: it has no key \"openapi\" or \"swagger\".{WhatItIs(root)}");
        }

        // Without quotes, YAML makes 2.0 a number. Its text is the same.
        var key = version.Value.Name;
        var number = version.Value.Text;
        if (key == "swagger" && number == "2.0")
        {
            return DescriptionFormat.Swagger2;
        }

        if (key == "openapi" && KnownOpenApiVersion().IsMatch(number))
        {
            return DescriptionFormat.OpenApi3;
        }

        throw new SchemaException(
            version.Value.Source,
            $"The version {key} {JsonText.Quote(number)} is unknown. Use swagger 2.0, openapi 3.0 or openapi 3.1.");
    }

    // Gives a sentence with its leading space, or nothing.
    private static string WhatItIs(Node root)
    {
        if (root.Find("log"u8) is not null)
        {
            return " It looks like a HAR file.";
        }

        if (root.Find("$schema"u8) is not null)
        {
            return " It looks like a JSON Schema.";
        }

        return "";
    }

    [GeneratedRegex(@"^3\.[01](\.[0-9]+(-.+)?)?\z")]
    private static partial Regex KnownOpenApiVersion();
}
