using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;

namespace JsonLite.Http.OpenApi.Habits;

/// <summary>The habits by which a value that may be null is described as never null.</summary>
internal static class NullHabits
{
    private static readonly string[] Flags = ["nullable", "x-nullable"];

    private static readonly Habit InList = new(
        "nullable is lost in a list",
        "Generators describe the items of a List<T?> as they do those of a List<T>.",
        "If null is right here, make the items nullable in a schema transformer or filter.");

    private static readonly Habit BesideReference = new(
        "nullable is lost beside a $ref",
        "Generators often describe a T? as they do a T, since OpenAPI 3.0 allows nothing beside a $ref.",
        "If null is right here, put the $ref in a nullable allOf. Swashbuckle has UseAllOfToExtendReferenceSchemas().");

    private static readonly Habit OfWholeBody = new(
        "nullable is lost beside a $ref",
        "Generators describe a handler that returns a T? as one that returns a T.",
        "If there may be nothing to return, return and declare a 404 or a 204.");

    private static readonly Habit InSwagger2 = new(
        "Swagger 2.0 has no null",
        "Most of its generators describe a value that can be null, such as an empty list in Go, by its type alone.",
        "If null is right here, add \"x-nullable\": true.");

    public static Habit? Find(Finding finding, WrittenSchemas schemas)
    {
        var value = finding.At;
        var isRefused = finding.Fault is FaultKind.WrongType or FaultKind.BrokenRule;
        if (!isRefused || value.Type != JsonTypes.Null)
        {
            return null;
        }

        var ofAnotherVersion = FlagOfAnotherVersion(value, schemas);
        if (ofAnotherVersion is not null)
        {
            return ofAnotherVersion;
        }

        var isReference = schemas.At(value).Exists(schema => schema.Find("$ref"u8) is not null);
        if (value.Parent is null)
        {
            return isReference ? OfWholeBody : null;
        }

        if (!value.HasKey)
        {
            return InList;
        }

        // A generator that requires a key has seen that it cannot be null, so there the API is the likely fault.
        if (IsRequired(value, schemas))
        {
            return null;
        }

        if (isReference)
        {
            return BesideReference;
        }

        if (schemas.Parts.Format == DescriptionFormat.Swagger2 && !EverSaysNullable(schemas.Parts.Root))
        {
            return InSwagger2;
        }

        return null;
    }

    private static Habit? FlagOfAnotherVersion(Node value, WrittenSchemas schemas)
    {
        var own = Flavor.Of(schemas.Parts.Root)!.NullableKeyword;
        var written = schemas.AllAt(value);
        var idle = Flags.FirstOrDefault(flag => flag != own && written.Exists(one => one.Find(flag)?.IsTrue == true));
        if (idle is null)
        {
            return null;
        }

        var remedy = own is null ? "add \"null\" to the type, as in [\"string\", \"null\"]" : $"write \"{own}\": true";
        return new Habit(
            $"{idle} has no effect in this version of OpenAPI",
            "Swagger 2.0 has x-nullable, OpenAPI 3.0 has nullable, and 3.1 has only the type null.",
            $"If null is right here, {remedy}.");
    }

    private static bool IsRequired(Node member, WrittenSchemas schemas)
    {
        var owners = schemas.AllAt(member.Parent!.Value);
        var required = owners.SelectMany(owner => DescriptionParts.Items(owner, "required"));
        return required.Any(key => key.Text == member.Name);
    }

    private static bool EverSaysNullable(Node root) => root.Raw.IndexOf("\"x-nullable\""u8) >= 0;
}
