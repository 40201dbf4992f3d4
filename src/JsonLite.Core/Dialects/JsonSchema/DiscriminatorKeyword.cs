using JsonLite.Dialects.JsonSchema.OpenApi;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>
/// Turns a discriminator into ordinary alternatives, each of which asks for its own tags. So the tag picks the schema,
/// another schema that fits does not excuse a fault, and an unknown tag fails.
/// </summary>
internal sealed class DiscriminatorKeyword(Subschema schema, Discriminator discriminator)
{
    private Inheritance Inheritance => schema.Reader.Inheritance;

    private SourcePosition Source => discriminator.Source;

    private bool IsOwn => discriminator.Owner == schema.Place;

    /// <summary>
    /// Reads <c>oneOf</c> or <c>anyOf</c> under the discriminator beside it, or that of its alternatives' base. Gives
    /// null if there is neither.
    /// </summary>
    public static Rule[]? ReadAlternatives(Subschema schema, Keyword keyword, JsonTypes types)
    {
        if (schema.Flavor is null)
        {
            return null;
        }

        var inheritance = schema.Reader.Inheritance;
        var alternatives = keyword.AsList("a list of one or more schemas").Select(schema.Place.At).ToList();
        var discriminator = inheritance.DiscriminatorOf(schema.Place);
        if (discriminator is not null && !discriminator.PicksAmong(keyword))
        {
            return null;
        }

        if (discriminator is null && alternatives.Count > 1)
        {
            discriminator = Discriminator.SharedBy(alternatives, inheritance);
        }

        if (discriminator is null)
        {
            return null;
        }

        return new DiscriminatorKeyword(schema, discriminator).AmongListed(alternatives, types);
    }

    /// <summary>
    /// Reads a base type that lists no alternatives, as the choice between itself and its subtypes. Gives null for any
    /// other schema.
    /// </summary>
    public static Rule? ReadBaseType(Subschema schema)
    {
        if (schema.Flavor is null || schema.Target.IsBase)
        {
            return null;
        }

        var discriminator = schema.Reader.Inheritance.DiscriminatorOf(schema.Place);
        if (discriminator is null || discriminator.ListedTypes.Count > 0)
        {
            return null;
        }

        return new DiscriminatorKeyword(schema, discriminator).AmongSubtypes();
    }

    private AnyOfRule? AmongSubtypes()
    {
        var subtypes = discriminator.KnownTypes().Where(type => type != schema.Place).ToList();
        if (subtypes.Count == 0)
        {
            return null;
        }

        var own = ChoiceOf(schema.Place);
        List<Choice> choices = [own, .. subtypes.Select(type => WithBase(ChoiceOf(type), own))];
        return new AnyOfRule(Source, WithTags(choices));
    }

    // A mapping can name a schema that does not extend the base. The base's own keywords count all the same.
    private Choice WithBase(Choice subtype, Choice own)
    {
        if (Inheritance.AncestryOf(subtype.Type).Contains(own.Type))
        {
            return subtype;
        }

        return subtype with { Rule = new AllOfRule(Source, [own.Rule, subtype.Rule]) };
    }

    private Rule[] AmongListed(List<Place> alternatives, JsonTypes types)
    {
        var choices = alternatives.ConvertAll(alternative => ListedChoice(alternative, types));
        var listed = choices.Select(choice => choice.Type).ToHashSet();

        // The discriminator of a base also knows types that this list has no place for.
        var others = IsOwn ? discriminator.MappedTypes : discriminator.KnownTypes();
        var unlisted = others.Where(type => !listed.Contains(type) && (IsOwn || Extends(type, listed)));
        choices.AddRange(unlisted.Select(ChoiceOf));
        return WithTags(choices);
    }

    private bool Extends(Place type, HashSet<Place> bases) => Inheritance.AncestryOf(type).Exists(bases.Contains);

    private Choice ListedChoice(Place alternative, JsonTypes types)
    {
        var named = Inheritance.TargetOf(alternative);
        if (named is null)
        {
            return new Choice(alternative, Names: [], schema.Read(alternative.Node, types));
        }

        var type = Inheritance.BehindAliases(named);
        if (type == discriminator.Owner)
        {
            return ChoiceOf(type);
        }

        return new Choice(type, discriminator.NamesOf(named), schema.Read(alternative.Node, types));
    }

    private Choice ChoiceOf(Place type)
    {
        var target = schema.Target.Next(type) with { IsBase = type == discriminator.Owner };
        return new Choice(type, discriminator.NamesOf(type), schema.Reader.ReferTo(target, Source));
    }

    private Rule[] WithTags(List<Choice> choices)
    {
        var names = choices.SelectMany(choice => choice.Names).ToHashSet();
        return [.. choices.Select(choice => new AllOfRule(Source, [TagRule(choice, names), choice.Rule]))];
    }

    private IfRule TagRule(Choice choice, HashSet<string> names)
    {
        // Many descriptions have no mapping, and fix the tag in each schema instead.
        var fixedTags = discriminator.FixedTagsOf(choice.Type).Where(tag => !names.Contains(tag));
        var tags = choice.Names.Union(fixedTags).ToList();
        if (tags.Count == 0)
        {
            return InObjects(AnyTagBut(names), Presence.Optional);
        }

        // A base type says for itself whether it needs the tag. Its instances are often written without one.
        var isBase = choice.Type == discriminator.Owner;
        var mayLackTag = isBase || !IsOwn;
        return InObjects(OneOf(tags), mayLackTag ? Presence.Optional : Presence.Required);
    }

    private Rule AnyTagBut(HashSet<string> names)
    {
        if (names.Count == 0)
        {
            return TypeRule.Wildcard(Source);
        }

        return new NotRule(Source, OneOf(names));
    }

    private EnumRule OneOf(IEnumerable<string> tags) => new(Source, [.. tags.SelectMany(ValuesSpelt)]);

    // A mapping's keys are text, also where the tag is a number, as System.Text.Json can write it.
    private static IEnumerable<Node> ValuesSpelt(string tag)
    {
        yield return Node.FromText(tag);
        if (tag is "true" or "false" || NumberSyntax.IsValid(tag))
        {
            yield return Node.Parse(tag);
        }
    }

    private IfRule InObjects(Rule tag, Presence presence)
    {
        var hasTag = new ObjectRule(Source, [new Property(discriminator.Key, tag, presence, Source)], others: null);
        return new IfRule(Source, new TypeRule(Source, JsonTypes.Object), hasTag, otherwise: null);
    }

    /// <summary>One schema that the tag can pick, with the tags that name it.</summary>
    private sealed record Choice(Place Type, List<string> Names, Rule Rule);
}
