using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads the keywords about arrays. A method gives null when its keywords have nothing to check.</summary>
internal sealed class ArrayKeywords(Subschema schema)
{
    public List<Rule> Read()
    {
        var rules = schema.ReadSizes(JsonTypes.Array, "minItems", "maxItems");
        Rule?[] aboutItems = [ReadItems(), ReadContains(), ReadUniqueItems(), ReadUnevaluatedItems()];
        rules.AddRange(aboutItems.OfType<Rule>());
        return rules;
    }

    // Draft 7 has a list in "items" and then "additionalItems". 2020-12 has a list in "prefixItems" and then "items".
    private ArrayRule? ReadItems()
    {
        var prefixItems = schema.Find("prefixItems");
        var items = schema.Find("items");
        var additionalItems = schema.Find("additionalItems");
        if (items is not null && items.Value.Type == JsonTypes.Array)
        {
            if (schema.Reader.Draft == Draft.Current || prefixItems is not null)
            {
                throw items.Wrong("one schema in 2020-12, where a list is \"prefixItems\"");
            }

            return ReadHeadAndRest(items, restName: "additionalItems");
        }

        if (additionalItems is not null)
        {
            schema.Reader.Warn(additionalItems, "it applies only after a list of \"items\".");
        }

        if (prefixItems is not null)
        {
            return ReadHeadAndRest(prefixItems, restName: "items");
        }

        if (items is not null)
        {
            return new ArrayRule(items.Source, head: [], schema.Reader.Read(items.Value), isHeadOptional: true);
        }

        return null;
    }

    private ArrayRule ReadHeadAndRest(Keyword list, string restName)
    {
        var head = schema.ReadSchemas(list);
        var rest = schema.ReadSchema(restName);
        return new ArrayRule(list.Source, head, rest, isHeadOptional: true);
    }

    // Of the counts of matching items, rules can say only "any number", "at least one" and "none".
    private Rule? ReadContains()
    {
        var minContains = schema.Find("minContains");
        var maxContains = schema.Find("maxContains");
        var least = minContains?.AsCount() ?? 1;
        var most = maxContains?.AsCount();
        var contains = schema.Find("contains");
        if (contains is null)
        {
            WarnOfMissingContains(minContains ?? maxContains);
            return null;
        }

        var item = schema.Reader.Read(contains.Value);
        if (maxContains is not null)
        {
            if (least != 0 || most != 0)
            {
                throw CannotCount(maxContains);
            }

            return new ArrayRule(maxContains.Source, head: [], new NotRule(maxContains.Source, item));
        }

        return least switch
        {
            0 => null,
            1 => new ContainsRule(contains.Source, item),
            _ => throw CannotCount(minContains!),
        };
    }

    private void WarnOfMissingContains(Keyword? count)
    {
        if (count is not null)
        {
            schema.Reader.Warn(count, "there is no \"contains\" beside it.");
        }
    }

    private static SchemaException CannotCount(Keyword count) =>
        JsonSchemaReader.Refusal(count, "no rule counts the items that match");

    private UniqueRule? ReadUniqueItems()
    {
        var keyword = schema.Find("uniqueItems");
        if (keyword is null || !keyword.AsFlag())
        {
            return null;
        }

        return new UniqueRule(keyword.Source);
    }

    private ArrayRule? ReadUnevaluatedItems()
    {
        var keyword = UnevaluatedKeyword.Read(schema, "unevaluatedItems");
        if (keyword is null)
        {
            return null;
        }

        // The evaluated items are always the first ones, and other rules check them.
        Rule[] head = [.. keyword.Evaluated.Select(_ => TypeRule.Wildcard(keyword.Source))];
        return new ArrayRule(keyword.Source, head, keyword.Rest, isHeadOptional: true);
    }
}
