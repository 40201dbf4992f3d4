namespace JsonLite.Dialects.JsonSchema.Language;

/// <summary>A version of JSON Schema, with the ways in which it differs from the others.</summary>
/// <param name="Name">What a message calls it.</param>
internal sealed record Draft(string Name)
{
    private static readonly string[] Since2019 =
    [
        "dependentRequired", "dependentSchemas", "minContains", "maxContains",
        "unevaluatedItems", "unevaluatedProperties",
    ];

    private static readonly string[] Since2020 = ["prefixItems", "$dynamicRef"];

    /// <summary>None is named. The file is read as 2020-12, and may use older forms that mean nothing there.</summary>
    public static Draft Unstated { get; } = new("2020-12") { HasBooleanBounds = true };

    public static Draft Of2020 { get; } = new("2020-12") { Lacks = ["$recursiveRef"], HasItemLists = false };

    public static Draft Of2019 { get; } = new("2019-09") { Lacks = Since2020, ContainsEvaluates = false };

    public static Draft Seven { get; } = new("draft 7")
    {
        Lacks = [.. Since2019, .. Since2020, "$recursiveRef"],
        ReferenceStandsAlone = true,
    };

    public static Draft Six { get; } = Seven with { Name = "draft 6", Lacks = [.. Seven.Lacks, "if", "then", "else"] };

    public static Draft Four { get; } = Six with
    {
        Name = "draft 4",
        Lacks = [.. Six.Lacks, "const", "contains", "propertyNames"],
        IdKeyword = "id",
        HasBooleanBounds = true,
        IntegerTakesZeroFraction = false,
    };

    /// <summary>
    /// The schemas of Swagger 2.0 and OpenAPI 3.0, which build on draft 4. Descriptions use later keywords all the
    /// same, and to ignore those would pass what the author forbade.
    /// </summary>
    public static Draft EarlyOpenApi { get; } = new("OpenAPI before 3.1")
    {
        IdKeyword = null,
        ReferenceStandsAlone = true,
        HasBooleanBounds = true,
    };

    /// <summary>The keywords of other drafts that this one ignores.</summary>
    public string[] Lacks { get; private init; } = [];

    /// <summary>The keyword that gives a schema its address, if there is one.</summary>
    public string? IdKeyword { get; private init; } = "$id";

    /// <summary>Whether the keywords beside a <c>$ref</c> are ignored.</summary>
    public bool ReferenceStandsAlone { get; private init; }

    /// <summary>Whether <c>exclusiveMinimum</c> may be a flag on <c>minimum</c>, and the same for a maximum.</summary>
    public bool HasBooleanBounds { get; private init; }

    /// <summary>Whether <c>items</c> may be a list.</summary>
    public bool HasItemLists { get; private init; } = true;

    /// <summary>Whether <c>unevaluatedItems</c> leaves out the items that match <c>contains</c>.</summary>
    public bool ContainsEvaluates { get; private init; } = true;

    /// <summary>Whether <c>1.0</c> is an <c>integer</c>.</summary>
    public bool IntegerTakesZeroFraction { get; private init; } = true;

    /// <summary>This draft as a meta-schema makes it that leaves some keywords out.</summary>
    public Draft Without(IEnumerable<string> keywords) =>
        this with { Name = "the meta-schema", Lacks = [.. Lacks.Union(keywords)] };

    /// <summary>Gives the draft that a <c>$schema</c> names, however it is spelt, or null if it is unknown.</summary>
    public static Draft? Named(string address)
    {
        var path = address.Trim().ToLowerInvariant().Split("://")[^1].TrimEnd('#', '/');
        if (path.StartsWith("spec.openapis.org/oas/3.1/dialect/", StringComparison.Ordinal))
        {
            return Unstated;
        }

        var steps = path.Split('/');
        if (steps[0] is not ("json-schema.org" or "www.json-schema.org"))
        {
            return null;
        }

        var version = steps.Skip(1).FirstOrDefault(step => step != "draft");
        return version switch
        {
            "schema" or "hyper-schema" => Unstated,
            "draft-04" or "draft-4" or "draft-05" => Four,
            "draft-06" or "draft-6" => Six,
            "draft-07" or "draft-7" => Seven,
            "2019-09" or "draft-2019-09" => Of2019,
            "2020-12" or "draft-2020-12" => Of2020,
            _ => null,
        };
    }
}
