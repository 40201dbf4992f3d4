using System.Globalization;
using JsonLite.Documents;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects;

/// <summary>
/// A keyword of a schema, such as <c>!minimum</c> or <c>#required</c>. Each <c>As</c> method gives its argument in one
/// form, or throws an error that says what the keyword takes.
/// </summary>
internal sealed record Keyword(string Name, Node Value, SourcePosition Source)
{
    private const int LongestValueToShow = 60;

    /// <summary>Takes a member of an object as a keyword.</summary>
    public static Keyword At(Node member) => new(member.Name, member, member.KeySource);

    /// <summary>The error for an argument that is not what the keyword takes.</summary>
    public SchemaException Wrong(string wanted)
    {
        var found = JsonText.Printable(Prose.Shorten(JsonText.Compact(Value), LongestValueToShow));
        return new SchemaException(Source, $"{JsonText.Quote(Name)} takes {wanted}, but found {found}.");
    }

    public string AsText(string wanted = "a string")
    {
        Require(JsonTypes.String, wanted);
        return Value.Text;
    }

    public bool AsFlag()
    {
        Require(JsonTypes.Boolean, "true or false");
        return Value.IsTrue;
    }

    public Bound AsBound(bool isExclusive = false)
    {
        Require(JsonTypes.Number, "a number");
        return new Bound(Value.Number, Value.RawText, isExclusive, Source);
    }

    public int AsCount()
    {
        const string Wanted = "a whole number of 0 or more";
        Require(JsonTypes.Number, Wanted);
        if (int.TryParse(Value.Raw, NumberStyles.None, CultureInfo.InvariantCulture, out var plain))
        {
            return plain;
        }

        // A count can also be written as 1.0 or 1e2.
        var number = Value.Number;
        var hasFraction = number.Sign != 0 && number.Exponent.Sign < 0;
        if (number.Sign < 0 || hasFraction)
        {
            throw Wrong(Wanted);
        }

        if (int.TryParse(number.ToString(), CultureInfo.InvariantCulture, out var count))
        {
            return count;
        }

        // No document has more than this of anything, so a larger count means the same.
        return int.MaxValue;
    }

    public Node[] AsList(string wanted, bool mayBeEmpty = false)
    {
        Require(JsonTypes.Array, wanted);
        if (Value.Count == 0 && !mayBeEmpty)
        {
            throw Wrong(wanted);
        }

        return Value.Children.ToArray();
    }

    public Node[] AsTexts(string wanted, bool mayBeEmpty = false)
    {
        var items = AsList(wanted, mayBeEmpty);
        if (items.Any(item => item.Type != JsonTypes.String))
        {
            throw Wrong(wanted);
        }

        return items;
    }

    public Node[] AsMembers(string wanted)
    {
        Require(JsonTypes.Object, wanted);
        return Value.Children.ToArray();
    }

    /// <summary>Reads a type's name, or a list of them.</summary>
    /// <param name="known">The dialect's names for types.</param>
    /// <param name="unknown">Gives the message for any other name.</param>
    public JsonTypes AsTypes(IReadOnlyDictionary<string, JsonTypes> known, Func<string, string> unknown)
    {
        var names = Value.Type == JsonTypes.String ? [Value] : AsTexts("a type's name or a list of them");
        var types = JsonTypes.None;
        foreach (var name in names)
        {
            if (!known.TryGetValue(name.Text, out var type))
            {
                throw new SchemaException(name.Source, unknown(name.Text));
            }

            types |= type;
        }

        return types;
    }

    /// <summary>The ends of a range. Of an inclusive and an exclusive bound at one end, the tighter counts.</summary>
    /// <param name="find">Gives a keyword by its name in JSON Schema.</param>
    public static (Bound? Min, Bound? Max) Bounds(Func<string, Keyword?> find)
    {
        var atLeast = find("minimum")?.AsBound();
        var above = find("exclusiveMinimum")?.AsBound(isExclusive: true);
        var atMost = find("maximum")?.AsBound();
        var below = find("exclusiveMaximum")?.AsBound(isExclusive: true);
        return (TighterMin(atLeast, above), TighterMax(atMost, below));
    }

    /// <summary>The rules for a least and a greatest count, each with its own line.</summary>
    public static IEnumerable<Rule> Sizes(JsonTypes types, Keyword? min, Keyword? max)
    {
        if (min?.AsCount() > max?.AsCount())
        {
            throw new SchemaException(
                max.Source, $"\"{min.Name}\" is greater than \"{max.Name}\", so nothing can match.");
        }

        if (min is not null)
        {
            yield return new SizeRule(min.Source, types, min.AsCount(), SizeRule.Unbounded);
        }

        if (max is not null)
        {
            yield return new SizeRule(max.Source, types, min: 0, max.AsCount());
        }
    }

    private static Bound? TighterMin(Bound? inclusive, Bound? exclusive)
    {
        if (exclusive is null || inclusive?.Value > exclusive.Value)
        {
            return inclusive;
        }

        return exclusive;
    }

    private static Bound? TighterMax(Bound? inclusive, Bound? exclusive)
    {
        if (exclusive is null || inclusive?.Value < exclusive.Value)
        {
            return inclusive;
        }

        return exclusive;
    }

    private void Require(JsonTypes types, string wanted)
    {
        if (!Value.Is(types))
        {
            throw Wrong(wanted);
        }
    }
}
