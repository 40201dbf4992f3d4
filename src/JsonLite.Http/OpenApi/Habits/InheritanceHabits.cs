using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;

namespace JsonLite.Http.OpenApi.Habits;

/// <summary>The habits by which an object of a derived type, or of a base type, breaks its description.</summary>
internal static class InheritanceHabits
{
    private const string OpenRemedy = "Set AdditionalPropertiesAllowed in a schema filter.";

    private static readonly string[] UsualTags = ["$type", "$kind", "@type", "_type", "type", "kind", "discriminator"];

    private static readonly Habit ClosedUnderAllOf = new(
        "additionalProperties: false under allOf",
        "Each part of an allOf then refuses the keys of the others, so no object of a derived type can match.",
        $"{OpenRemedy} Or do without Swashbuckle's UseAllOfForInheritance().");

    private static readonly Habit OverlappingAlternatives = new(
        "the alternatives of a oneOf overlap",
        "Generators write oneOf for a family of types even where one object fits several of them.",
        "Give the types a discriminator, or use anyOf.");

    private static readonly Habit PlainProblem = new(
        "every error of this status is described as a validation problem",
        "A status has one schema, but ASP.NET Core also sends a plain problem, as for a body that it cannot read.",
        "Take \"errors\" off the required keys in a schema filter, or declare ProblemDetails for this status.");

    public static Habit? Find(Finding finding, WrittenSchemas schemas)
    {
        if (finding.Fault == FaultKind.SeveralAlternativesMatch)
        {
            return OverlappingAlternatives;
        }

        if (IsProblemWithoutErrors(finding))
        {
            return PlainProblem;
        }

        var isUnlistedKey = finding.Fault == FaultKind.NotAllowed && finding.Owner is not null;
        if (!isUnlistedKey)
        {
            return null;
        }

        var member = finding.At;
        var owner = member.Parent!.Value;
        var written = schemas.AllAt(owner);
        if (written.Exists(schema => ListsAndRefuses(schemas.WithBases(schema), member.Name)))
        {
            return ClosedUnderAllOf;
        }

        var listed = written.SelectMany(WrittenSchemas.KeysOf).ToHashSet();
        return ByTag(owner, listed) ?? ByDerivedType(owner, listed, schemas);
    }

    private static bool IsProblemWithoutErrors(Finding finding)
    {
        var body = finding.At;
        var lacksErrors = finding.Fault == FaultKind.Missing && finding.Step?.Name == "errors" && body.Parent is null;
        return lacksErrors && body.Find("title"u8) is not null && body.Find("status"u8) is not null;
    }

    private static bool ListsAndRefuses(List<Node> parts, string key)
    {
        bool Lists(Node schema) => WrittenSchemas.KeysOf(schema).Contains(key);

        return parts.Exists(Lists) && parts.Exists(part => IsClosed(part) && !Lists(part));
    }

    private static bool IsClosed(Node schema) => schema.Find("additionalProperties"u8)?.RawText == "false";

    // System.Text.Json writes the key that names a derived type first.
    private static Habit? ByTag(Node owner, HashSet<string> listed)
    {
        var first = owner.Children.First();
        var isTag = first.Type == JsonTypes.String && UsualTags.Contains(first.Name);
        if (!isTag || listed.Contains(first.Name))
        {
            return null;
        }

        return ClosedBase($"The key \"{first.Name}\" names a derived type, and the generator has left that key out.");
    }

    // A key that no type accounts for may be a leak, so it gets no excuse.
    private static Habit? ByDerivedType(Node owner, HashSet<string> listed, WrittenSchemas schemas)
    {
        var unlisted = owner.Children.Select(member => member.Name).Where(key => !listed.Contains(key)).ToList();
        if (listed.Count == 0 || unlisted.Count == 0)
        {
            return null;
        }

        foreach (var named in schemas.Named().Where(schema => ListsItself(schema, unlisted)))
        {
            var keys = schemas.WithBases(named).SelectMany(WrittenSchemas.KeysOf).ToHashSet();
            if (keys.IsSupersetOf(listed) && keys.IsSupersetOf(unlisted))
            {
                return ClosedBase($"The object has the keys of {named.Name}, which extends the declared type.");
            }
        }

        return null;
    }

    // This follows no reference, so that it is quick enough for thousands of schemas.
    private static bool ListsItself(Node schema, List<string> keys)
    {
        var parts = DescriptionParts.Items(schema, "allOf").Append(schema);
        return parts.SelectMany(WrittenSchemas.KeysOf).Any(keys.Contains);
    }

    private static Habit ClosedBase(string evidence) => new(
        "additionalProperties: false on a base type",
        evidence,
        $"If a derived type may be sent here, open the base type. {OpenRemedy}");
}
