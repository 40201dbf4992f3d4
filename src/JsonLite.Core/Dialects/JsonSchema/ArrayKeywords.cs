using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads the keywords about arrays. A method gives null when its keywords have nothing to check.</summary>
internal sealed class ArrayKeywords(Subschema schema)
{
    public List<Rule> Read()
    {
        if (!schema.HasKeywordIn(Vocabulary.ArrayChecks))
        {
            return [];
        }

        var rules = schema.ReadSizes(JsonTypes.Array, "minItems", "maxItems");
        Rule?[] aboutItems = [ReadItems(), ReadContains(), ReadUniqueItems()];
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
            if (!schema.Draft.HasItemLists || prefixItems is not null)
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
            return new ArrayRule(items.Source, head: [], schema.Read(items.Value), isHeadOptional: true);
        }

        return null;
    }

    private ArrayRule ReadHeadAndRest(Keyword list, string restName)
    {
        var head = Array.ConvertAll(list.AsList("a list of schemas", mayBeEmpty: true), item => schema.Read(item));
        var rest = schema.ReadSchema(restName);
        return new ArrayRule(list.Source, head, rest, isHeadOptional: true);
    }

    private Rule? ReadContains()
    {
        var minContains = schema.Find("minContains");
        var maxContains = schema.Find("maxContains");
        var least = minContains?.AsCount() ?? 1;
        var most = maxContains?.AsCount() ?? SizeRule.Unbounded;
        var contains = schema.Find("contains");
        if (contains is null)
        {
            WarnOfMissingContains(minContains ?? maxContains);
            return null;
        }

        var item = schema.Read(contains.Value);
        if (least == 0 && most == SizeRule.Unbounded)
        {
            return null;
        }

        // "None" needs no count, and said so it marks the items at fault.
        if (least == 0 && most == 0)
        {
            return new ArrayRule(maxContains!.Source, head: [], new NotRule(maxContains.Source, item));
        }

        return new ContainsRule(contains.Source, item) { Min = least, Max = most };
    }

    private void WarnOfMissingContains(Keyword? count)
    {
        if (count is not null)
        {
            schema.Reader.Warn(count, "there is no \"contains\" beside it.");
        }
    }

    private UniqueRule? ReadUniqueItems()
    {
        var keyword = schema.Find("uniqueItems");
        if (keyword is null || !keyword.AsFlag())
        {
            return null;
        }

        return new UniqueRule(keyword.Source);
    }
}
