using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.Fields;

/// <summary>
/// Reads the fields dialect, in which each key is a field with a <c>#type</c>. A field's rule is built in three layers:
/// its type, then its limits on length and value, and then its <c>#validator</c>.
/// </summary>
internal sealed class FieldsReader(SchemaFile file, SchemaOptions options)
{
    private const string Fieldset = "fieldset";

    private readonly FieldsProofreader _proofreader = new(file, options);

    public Rule ReadRoot() => ReadImpliedFieldset(new Field(file.Document.Root), "A fields schema");

    // The root, and the fields of an option, are fieldsets that need not say so.
    private Rule ReadImpliedFieldset(Field group, string description)
    {
        var source = group.Node.Source;
        if (!CanBeFieldset(group))
        {
            throw new SchemaException(
                source,
                description + """ is an object that maps names to fields, like {"id": {"#type": "integer"}}.""");
        }

        var rule = ReadBuiltIn(group, Fieldset, source);
        return WithValidator(group, rule);
    }

    private static bool CanBeFieldset(Field group)
    {
        if (group.Node.Type != JsonTypes.Object)
        {
            return false;
        }

        var typeName = group.Attribute("#type")?.AsText();
        return typeName is null or Fieldset;
    }

    private Rule ReadField(Field field)
    {
        var type = field.Attribute("#type") ?? throw FieldsProofreader.NoType(field);
        var rule = ReadTypeAndLimits(field, type.AsText("a type's name"), type.Source);
        return WithValidator(field, rule);
    }

    private Rule ReadTypeAndLimits(Field field, string typeName, SourcePosition source)
    {
        var custom = FindCustom(typeName, source);
        if (custom is not null)
        {
            _proofreader.CheckKeys(field, typeName, type: FieldsNames.Custom);
            return WithLimits(field, custom, JsonTypes.All);
        }

        if (FieldsNames.Types.ContainsKey(typeName))
        {
            return ReadBuiltIn(field, typeName, source);
        }

        // This throws except in lenient mode, where a field of an unknown type takes any value.
        _proofreader.UnknownType(typeName, source);
        _proofreader.CheckKeys(field, typeName, type: FieldsNames.Skipped);
        return WithLimits(field, new TypeRule(source, JsonTypes.All), JsonTypes.All);
    }

    private Rule ReadBuiltIn(Field field, string typeName, SourcePosition source)
    {
        CallStack.EnsureRoom();
        var type = FieldsNames.Types[typeName];
        _proofreader.CheckKeys(field, typeName, type);
        var rule = typeName switch
        {
            Fieldset => ReadFieldset(field),
            "enum" => ReadEnum(field, source),
            "list" => ReadList(field, source),
            _ => new TypeRule(source, type.Types),
        };
        return WithLimits(field, rule, type.Types);
    }

    private static EnumRule ReadEnum(Field field, SourcePosition source)
    {
        var choices = field.Attribute("#options");
        if (choices is null)
        {
            throw new SchemaException(
                source, "An enum needs \"#options\": a list of values, or a map from value to fields.");
        }

        var isMap = choices.Value.Type == JsonTypes.Object && choices.Value.Count > 0;
        if (isMap)
        {
            var keys = choices.Value.Children.Select(option => Node.FromText(option.Name));
            return new EnumRule(choices.Source, [.. keys]);
        }

        var values = choices.AsList("a list of one or more values, or a map from value to fields");
        return new EnumRule(choices.Source, values);
    }

    private Rule ReadList(Field list, SourcePosition source)
    {
        var items = list.Attribute("#items");
        if (items is null)
        {
            return new TypeRule(source, JsonTypes.Array);
        }

        var item = new Field(items.Value);
        var optionsWithFields = item.OptionsWithFields();
        if (optionsWithFields is not null)
        {
            throw new SchemaException(
                optionsWithFields.Source,
                "An item of a list has no siblings to hold an option's fields. Give \"#options\" as a list of values.");
        }

        return new ArrayRule(source, head: [], rest: ReadField(item));
    }

    private Rule ReadFieldset(Field fieldset)
    {
        var source = fieldset.Node.Source;
        var fields = fieldset.InnerFields.ToArray();
        var properties = Array.ConvertAll(fields, ReadProperty);
        List<Rule> rules = [new ObjectRule(source, properties, others: new AbsentRule(source))];
        foreach (var field in fields)
        {
            rules.AddRange(ReadOptionFields(fieldset, field));
        }

        return AllOfRule.Of(source, rules);
    }

    private Property ReadProperty(Field field)
    {
        var rule = ReadField(field);
        var presence = field.ReadIsRequired() ? Presence.Required : Presence.Optional;
        return new Property(field.Name, rule, presence, field.Node.KeySource);
    }

    // An enum can give each of its options some fields. When an option is chosen, the enum's sibling that is named
    // after that option must hold those fields. So with
    //     "pay": {"#type": "enum", "#options": {"card": {"last4": ...}}}, "card": {"#type": "placeholder"}
    // the rule is: if "pay" is "card", then the key "card" is a fieldset with the field "last4".
    private IEnumerable<IfRule> ReadOptionFields(Field fieldset, Field enumField)
    {
        var choices = enumField.OptionsWithFields();
        if (choices is null)
        {
            yield break;
        }

        foreach (var option in choices.Value.Children)
        {
            RequirePlaceholder(fieldset, enumField, option);
            var source = option.KeySource;
            var optionValue = new EnumRule(source, [Node.FromText(option.Name)]);
            var optionFields = ReadImpliedFieldset(new Field(option), "An option");
            var isChosen = ObjectWith(enumField.Name, optionValue, source);
            var siblingHoldsFields = ObjectWith(option.Name, optionFields, source);
            yield return new IfRule(source, isChosen, then: siblingHoldsFields, otherwise: null);
        }
    }

    private static void RequirePlaceholder(Field fieldset, Field enumField, Node option)
    {
        var sibling = fieldset.Node.Find(option.Key);
        var siblingType = sibling?.Find("#type")?.Text;
        if (siblingType != "placeholder")
        {
            var name = JsonText.Quote(option.Name);
            throw new SchemaException(
                option.KeySource,
                $"The option {name} needs a sibling of {JsonText.Quote(enumField.Name)} to hold its fields: "
                + $"{name}: {{\"#type\": \"placeholder\"}}.");
        }
    }

    private static ObjectRule ObjectWith(string key, Rule rule, SourcePosition source) =>
        new(source, [new Property(key, rule, Presence.Required, source)], others: null);

    private static Rule WithLimits(Field field, Rule rule, JsonTypes types)
    {
        List<Rule> rules = [rule];

        var typesWithLength = types & (JsonTypes.String | JsonTypes.Array);
        rules.AddRange(Keyword.Sizes(typesWithLength, field.Attribute("#min_length"), field.Attribute("#max_length")));

        var min = field.Attribute("#min_value")?.AsBound();
        var max = field.Attribute("#max_value")?.AsBound();
        var firstBound = min ?? max;
        if (firstBound is not null)
        {
            rules.Add(CheckedRules.Range(firstBound.Source, types & JsonTypes.Number, min, max));
        }

        return AllOfRule.Of(rule.Source, rules);
    }

    private Rule WithValidator(Field field, Rule rule)
    {
        var attribute = field.Attribute("#validator");
        if (attribute is null)
        {
            return rule;
        }

        var name = attribute.AsText("a custom rule's name");
        var validator = FindCustom(name, attribute.Source);
        if (validator is null)
        {
            _proofreader.UnknownValidator(name, attribute.Source);
            return rule;
        }

        // A custom rule's check runs only for values that pass its basis. The rest of the field joins that basis, so
        // that the validator sees only values that are otherwise fine.
        var basis = rule;
        if (validator.Basis is not null)
        {
            basis = new AllOfRule(rule.Source, [rule, validator.Basis]);
        }

        return new CustomRule(validator.Source, validator.Text, basis, validator.Check);
    }

    private CustomRule? FindCustom(string text, SourcePosition source)
    {
        var (name, argument) = DslNames.Split(text);
        return options.FindRule(name)?.Use(source, argument);
    }
}
