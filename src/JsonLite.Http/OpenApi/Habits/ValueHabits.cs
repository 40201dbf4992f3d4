using System.Globalization;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;

namespace JsonLite.Http.OpenApi.Habits;

/// <summary>The habits by which an enum or a number is described otherwise than it is serialised.</summary>
internal static class ValueHabits
{
    private static readonly Habit FlagsEnum = new(
        "a flags enum",
        "Generators list each flag of a [Flags] enum, and none of their combinations.",
        "Take the list of values off that type in a schema filter.");

    private static readonly Habit NamedNumber = new(
        "NaN and Infinity are text",
        "AllowNamedFloatingPointLiterals writes them as strings, which generators do not describe, or not validly.",
        "If the value is right, describe the property as a number or a string in a schema transformer or filter.");

    private static readonly Habit LongAsText = new(
        "a long number is written as text",
        "Swashbuckle does not see [JsonNumberHandling(WriteAsString)] or a converter, and describes a number.",
        "If the text is right, describe the property as a string in a schema filter.");

    private static readonly Habit ObjectBesideOthers = new(
        "type: object stands beside alternatives that are no objects",
        "No value can match that. Microsoft's generator writes it for a number that may be NaN.",
        "Take the type off in a schema transformer.");

    public static Habit? Find(Finding finding, WrittenSchemas schemas)
    {
        var value = finding.At;
        var isRefused = finding.Fault is FaultKind.WrongType or FaultKind.BrokenRule;
        if (!isRefused || !value.Is(JsonTypes.String | JsonTypes.Number))
        {
            return null;
        }

        var written = schemas.AllAt(value);
        if (written.Exists(schema => CombinesFlags(value, DescriptionParts.Items(schema, "enum"))))
        {
            return FlagsEnum;
        }

        if (written.Exists(IsObjectBesideOthers))
        {
            return ObjectBesideOthers;
        }

        if (finding.Fault == FaultKind.WrongType && value.Type == JsonTypes.String)
        {
            return OfNumberAsText(value.Text, written);
        }

        return null;
    }

    private static Habit? OfNumberAsText(string text, List<Node> written)
    {
        var isNamed = text is "NaN" or "Infinity" or "-Infinity";
        if (isNamed && Says(written, "type", "number"))
        {
            return NamedNumber;
        }

        // Only a long is commonly sent as text on purpose, since JavaScript would round it.
        if (NumberSyntax.IsValid(text) && Says(written, "format", "int64"))
        {
            return LongAsText;
        }

        return null;
    }

    private static bool Says(List<Node> schemas, string keyword, string value) =>
        schemas.Exists(schema => schema.Find(keyword)?.Text == value);

    private static bool IsObjectBesideOthers(Node schema)
    {
        var alternatives = DescriptionParts.Items(schema, "anyOf").ToList();
        return schema.Find("type"u8)?.Text == "object" && Says(alternatives, "type", "number");
    }

    private static bool CombinesFlags(Node value, Node[] listed)
    {
        if (value.Type == JsonTypes.String)
        {
            var names = value.Text.Split(", ");
            return names.Length > 1 && names.All(name => listed.Any(flag => flag.Text == name));
        }

        // An ordinary enum of 0, 1 and 2 has only single bits too, and for it a 3 is a new member.
        var flags = Array.ConvertAll(listed, AsBits);
        if (flags.SequenceEqual([0, 1, 2]) || !flags.All(flag => flag == 0 || long.IsPow2(flag)))
        {
            return false;
        }

        var bits = AsBits(value);
        var allFlags = flags.Aggregate(0L, (all, flag) => all | flag);
        return bits > 0 && !long.IsPow2(bits) && (bits & ~allFlags) == 0;
    }

    /// <summary>A whole number's value, or -1 for any other value.</summary>
    private static long AsBits(Node value) =>
        long.TryParse(value.RawText, NumberStyles.None, CultureInfo.InvariantCulture, out var bits) ? bits : -1;
}
