using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>
/// Works out which keys or items a schema evaluates, for an <c>unevaluatedProperties</c> or <c>unevaluatedItems</c> in
/// it. It goes by the keywords, because rules leave out what cannot fail and so do not show it.
/// </summary>
/// <param name="reader">The reader of the schema.</param>
/// <param name="unevaluated">The keyword that asks.</param>
/// <param name="container">Whether that is about objects or arrays.</param>
internal sealed class CoverageReader(JsonSchemaReader reader, Keyword unevaluated, JsonTypes container)
{
    private readonly Dictionary<Target, Coverage> _known = [];

    private SourcePosition Source => unevaluated.Source;

    public Coverage Read(Target schema)
    {
        if (_known.TryGetValue(schema, out var known))
        {
            return known;
        }

        // A schema that leads back to itself gets this empty coverage, until the loader refuses the cycle.
        var found = new Found();
        _known[schema] = ToCoverage(found);
        Visit(schema, found);
        _known[schema] = ToCoverage(found);
        return _known[schema];
    }

    private Coverage ToCoverage(Found found)
    {
        var anyValue = TypeRule.Wildcard(Source);
        var properties = found.Keys.Select(key => new Property(key, anyValue, Presence.Optional, Source));

        // Where all keys are evaluated anyway, a regex is not needed, and need not be valid.
        var regexes = found.Patterns.Values.Where(_ => !found.IsTotal).Select(CheckedRules.KeyPattern);
        var patterns = regexes.Select(regex => new PatternProperty(regex, anyValue));
        return new Coverage
        {
            IsTotal = found.IsTotal,
            Keys = new ObjectRule(Source, [.. properties], others: null) { Patterns = [.. patterns] },
            HeadLength = found.HeadLength,
            Contained = [.. found.Contained],
            Branches = [.. found.Branches.Where(branch => !found.Includes(branch.Coverage)).Select(ToBranch)],
        };
    }

    private static CoverageBranch ToBranch(FoundBranch branch) => new(branch.MakeCondition(), branch.Coverage);

    // Adds what a schema evaluates whenever the one that is being read applies.
    private void Visit(Target target, Found found)
    {
        CallStack.EnsureRoom();
        if (target.Place.Node.Type != JsonTypes.Object || !found.Visited.Add(target))
        {
            return;
        }

        var schema = Subschema.Of(reader, target);
        foreach (var keyword in schema.Keywords.Where(keyword => keyword.Value != unevaluated.Value))
        {
            if (container == JsonTypes.Object)
            {
                NoteKeys(keyword, found);
            }
            else
            {
                NoteItems(keyword, schema, found);
            }

            VisitSchemasForSameValue(keyword, schema, found);
        }
    }

    private static void NoteKeys(Keyword keyword, Found found)
    {
        switch (keyword.Name)
        {
            case "properties":
                found.Keys.UnionWith(keyword.AsMembers("an object").Select(member => member.Name));
                break;
            case "patternProperties":
                foreach (var member in keyword.AsMembers("an object"))
                {
                    found.Patterns[member.Name] = member;
                }

                break;
            case "additionalProperties" or "unevaluatedProperties":
                found.IsTotal = true;
                break;
        }
    }

    private void NoteItems(Keyword keyword, Subschema schema, Found found)
    {
        switch (keyword.Name)
        {
            case "prefixItems":
            case "items" when keyword.Value.Type == JsonTypes.Array:
                found.HeadLength = Math.Max(found.HeadLength, keyword.Value.Count);
                break;
            case "items" or "unevaluatedItems":
                found.IsTotal = true;
                break;
            case "additionalItems":
                found.IsTotal |= schema.Find("items")?.Value.Type == JsonTypes.Array;
                break;
            case "contains" when schema.Draft.ContainsEvaluates:
                found.Contained.Add(ReferTo(schema.Target.Inner(keyword.Value)));
                break;
        }
    }

    private void VisitSchemasForSameValue(Keyword keyword, Subschema schema, Found found)
    {
        var inner = keyword.Value.Children.Select(schema.Target.Inner);
        switch (keyword.Name)
        {
            case "$ref" or "$dynamicRef" or "$recursiveRef":
                Visit(schema.Follow(keyword) ?? throw InAnotherDialect(keyword), found);
                break;
            case "allOf":
                inner.ToList().ForEach(part => Visit(part, found));
                break;
            case "anyOf" or "oneOf":
                found.Branches.AddRange(inner.Select(WhenItMatches));
                break;
            case "dependentSchemas" or "dependencies":
                found.Branches.AddRange(inner.Select(WhenItsKeyIsThere));
                break;
            case "if":
                NoteCondition(schema.Target.Inner(keyword.Value), schema, found);
                break;
        }
    }

    private void NoteCondition(Target condition, Subschema schema, Found found)
    {
        found.Branches.Add(WhenItMatches(condition));
        var then = schema.Find("then");
        if (then is not null)
        {
            found.Branches.Add(new FoundBranch(() => ReferTo(condition), Read(schema.Target.Inner(then.Value))));
        }

        var otherwise = schema.Find("else");
        if (otherwise is not null)
        {
            var coverage = Read(schema.Target.Inner(otherwise.Value));
            found.Branches.Add(new FoundBranch(() => new NotRule(Source, ReferTo(condition)), coverage));
        }
    }

    private RefRule ReferTo(Target schema) => reader.ReferTo(schema, schema.Place.Node.Source);

    private FoundBranch WhenItMatches(Target schema) => new(() => ReferTo(schema), Read(schema));

    private FoundBranch WhenItsKeyIsThere(Target dependent) =>
        new(() => ObjectKeywords.RequireKeys(Source, [dependent.Place.Node.Name]), Read(dependent));

    private SchemaException InAnotherDialect(Keyword reference) => new(
        Source,
        $"\"{unevaluated.Name}\" cannot tell what the schema at {reference.Source} evaluates, "
        + "because that one is not JSON Schema.");

    /// <summary>A branch whose condition is made only if it is kept, since each one is a schema to compile.</summary>
    private sealed record FoundBranch(Func<Rule> MakeCondition, Coverage Coverage);

    /// <summary>A <see cref="Coverage"/> while it is being gathered.</summary>
    private sealed class Found
    {
        public HashSet<Target> Visited { get; } = [];

        public bool IsTotal { get; set; }

        public HashSet<string> Keys { get; } = [];

        public Dictionary<string, Node> Patterns { get; } = [];

        public int HeadLength { get; set; }

        public List<Rule> Contained { get; } = [];

        public List<FoundBranch> Branches { get; } = [];

        /// <summary>Whether a branch evaluates nothing more than this does anyway.</summary>
        public bool Includes(Coverage branch) => IsTotal || branch.SelfAndBranches().TrueForAll(IncludesOwnPartOf);

        private bool IncludesOwnPartOf(Coverage other)
        {
            if (other.IsTotal || other.HeadLength > HeadLength || other.Contained.Length > 0)
            {
                return false;
            }

            return other.Keys.Properties.All(property => Keys.Contains(property.Name))
                && other.Keys.Patterns.All(pattern => Patterns.ContainsKey(pattern.Keys.Pattern.Text));
        }
    }
}
