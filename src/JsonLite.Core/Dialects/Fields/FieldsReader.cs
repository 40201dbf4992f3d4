using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects.Fields;

/// <summary>Reads the fields dialect, in which each key is a field with a <c>#type</c>.</summary>
internal sealed class FieldsReader(SchemaFile file, SchemaOptions options)
{
    private const string Fieldset = "fieldset";
    private const string HowToRegister = "register your own with SchemaOptions.WithRule(name, check).";

    public Rule ReadRoot() => ReadGroup(file.Document.Root, "A fields schema");

    private static Keyword? Find(Node field, string name) => field.Find(name) is { } value ? new Keyword(name, value, value.KeySource) : null;

    private static bool IsAttribute(Node member) => member.Name.StartsWith('#');

    private static bool IsRequired(Node field) => Find(field, "#required")?.AsFlag() == true;

    private static Keyword? OptionMap(Node field) => Find(field, "#options") is { Value.Type: JsonTypes.Object } map ? map : null;

    // The root and an option's fields: a fieldset that need not say so.
    private Rule ReadGroup(Node group, string what) => group.Type == JsonTypes.Object && Find(group, "#type")?.AsText() is (null or Fieldset)
        ? WithValidator(group, ReadBuiltIn(group, Fieldset, group.Source))
        : throw new SchemaException(group.Source, $"{what} is an object that maps names to fields, like {{\"id\": {{\"#type\": \"integer\"}}}}.");

    private Rule ReadField(Node field)
    {
        var type = Find(field, "#type") ?? throw NoType(field);
        var (name, source) = (type.AsText("a type's name"), type.Source);
        if (FindCustom(name, source) is { } custom)
        {
            CheckKeys(field, name, FieldsNames.Custom, holdsFields: false);
            return WithValidator(field, WithLimits(field, custom, JsonTypes.All));
        }

        if (FieldsNames.Types.ContainsKey(name))
        {
            return WithValidator(field, ReadBuiltIn(field, name, source));
        }

        Unknown(source, "type", name, FieldsNames.Types.Keys.Concat(options.RuleNames), $" Use {string.Join(", ", FieldsNames.Types.Keys)}, or {HowToRegister}");
        CheckKeys(field, name, FieldsNames.Skipped, holdsFields: true);
        return WithValidator(field, WithLimits(field, new TypeRule(source, JsonTypes.All), JsonTypes.All));
    }

    private Rule ReadBuiltIn(Node field, string name, SourcePosition source)
    {
        CallStack.EnsureRoom();
        var type = FieldsNames.Types[name];
        CheckKeys(field, name, type, holdsFields: name == Fieldset);
        var rule = name switch
        {
            Fieldset => ReadFieldset(field),
            "enum" => ReadEnum(field, source),
            "list" when Find(field, "#items") is { } items => new ArrayRule(source, [], ReadItems(items)),
            _ => new TypeRule(source, type.Types),
        };
        return WithLimits(field, rule, type.Types);
    }

    private static EnumRule ReadEnum(Node field, SourcePosition source) => Find(field, "#options") switch
    {
        null => throw new SchemaException(source, "An enum needs \"#options\": a list of values, or a map from value to fields."),
        { Value: { Type: JsonTypes.Object, Count: > 0 } map } options => new(options.Source, [.. map.Children.Select(option => Node.FromText(option.Name))]),
        var options => new(options.Source, options.AsList("a list of one or more values, or a map from value to fields")),
    };

    private Rule ReadItems(Keyword items) => OptionMap(items.Value) is { } map
        ? throw new SchemaException(map.Source, "An item of a list has no siblings to hold an option's fields. Give \"#options\" as a list of values.")
        : ReadField(items.Value);

    private Rule ReadFieldset(Node fieldset)
    {
        var fields = fieldset.Children.Where(member => !IsAttribute(member)).ToArray();
        var properties = Array.ConvertAll(
            fields, field => new Property(field.Name, ReadField(field), IsRequired(field) ? Presence.Required : Presence.Optional, field.KeySource));
        var choices = fields.SelectMany(field => OptionMap(field)?.Value.Children.Select(option => ReadChoice(fieldset, field, option)) ?? []);
        return AllOfRule.Of(fieldset.Source, [new ObjectRule(fieldset.Source, properties, new AbsentRule(fieldset.Source)), .. choices]);
    }

    // When the enum has this value, the sibling named after the value holds the option's fields.
    private IfRule ReadChoice(Node fieldset, Node field, Node option)
    {
        var source = option.KeySource;
        if (fieldset.Find(option.Key)?.Find("#type")?.Text != "placeholder")
        {
            var name = JsonText.Quote(option.Name);
            throw new SchemaException(source, $"The option {name} needs a sibling of {JsonText.Quote(field.Name)} to hold its fields: {name}: {{\"#type\": \"placeholder\"}}.");
        }

        ObjectRule Holding(string key, Rule rule) => new(source, [new Property(key, rule, Presence.Required, source)], others: null);
        var isChosen = Holding(field.Name, new EnumRule(source, [Node.FromText(option.Name)]));
        return new IfRule(source, isChosen, Holding(option.Name, ReadGroup(option, "An option")), otherwise: null);
    }

    private static Rule WithLimits(Node field, Rule rule, JsonTypes types)
    {
        List<Rule> rules = [rule, .. Keyword.Sizes(types & (JsonTypes.String | JsonTypes.Array), Find(field, "#min_length"), Find(field, "#max_length"))];
        var (min, max) = (Find(field, "#min_value")?.AsBound(), Find(field, "#max_value")?.AsBound());
        if ((min ?? max) is { } first)
        {
            rules.Add(CheckedRules.Range(first.Source, types & JsonTypes.Number, min, max));
        }

        return AllOfRule.Of(rule.Source, rules);
    }

    // The rest of the field becomes the validator's basis, so the validator sees only values that are otherwise fine.
    private Rule WithValidator(Node field, Rule rule)
    {
        if (Find(field, "#validator") is not { } validator)
        {
            return rule;
        }

        var name = validator.AsText("a custom rule's name");
        if (FindCustom(name, validator.Source) is { } check)
        {
            return new CustomRule(check.Source, check.Text, check.Basis is null ? rule : new AllOfRule(rule.Source, [rule, check.Basis]), check.Check);
        }

        Unknown(validator.Source, "validator", name, options.RuleNames, $" None is built in: {HowToRegister}");
        return rule;
    }

    private void CheckKeys(Node field, string typeName, FieldType type, bool holdsFields)
    {
        // Its argument must be right even where it has no effect.
        _ = IsRequired(field);
        foreach (var member in field.Children.Where(member => IsAttribute(member) || !holdsFields))
        {
            if (!FieldsNames.Attributes.Contains(member.Name))
            {
                var advice = IsAttribute(member) ? $" Use {Prose.List(FieldsNames.Attributes, "or")}." : " Only a fieldset holds fields.";
                Unknown(member.KeySource, "attribute", member.Name, FieldsNames.Attributes, advice);
            }
            else if (FieldsNames.Specific.Contains(member.Name) && !type.Takes.Contains(member.Name))
            {
                throw new SchemaException(member.KeySource, $"\"{member.Name}\" does not apply to the type {JsonText.Quote(typeName)}.");
            }
        }
    }

    private CustomRule? FindCustom(string text, SourcePosition source)
    {
        var (name, argument) = DslNames.Split(text);
        return options.FindRule(name)?.Use(source, argument);
    }

    private static SchemaException NoType(Node field)
    {
        var advice = field.Type != JsonTypes.Object ? " A field is an object, like {\"#type\": \"string\"}."
            : Spelling.Nearest("#type", field.Children.Select(member => member.Name)) is { } near ? $" Did you mean \"#type\" instead of {JsonText.Quote(near)}?"
            : "";
        return new SchemaException(field.KeySource, $"The field {JsonText.Quote(field.Name)} has no \"#type\".{advice}");
    }

    private void Unknown(SourcePosition source, string kind, string name, IEnumerable<string> known, string advice)
    {
        var suggestion = Spelling.Suggest(name, known);
        var error = new SchemaException(source, $"Unknown {kind} {JsonText.Quote(name)}.{(suggestion is "" ? advice : suggestion)}");
        file.Warnings.Add(options.Lenient ? error.Message : throw error);
    }
}
