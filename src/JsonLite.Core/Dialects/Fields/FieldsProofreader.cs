using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Text;

namespace JsonLite.Dialects.Fields;

/// <summary>
/// Says what is wrong with the names in a fields schema. An unknown name is an error, or in lenient mode a warning.
/// </summary>
internal sealed class FieldsProofreader(SchemaFile file, SchemaOptions options)
{
    private const string HowToRegister = "register your own with SchemaOptions.WithRule(name, check).";

    /// <summary>The error for a field that has no <c>#type</c>.</summary>
    public static SchemaException NoType(Field field)
    {
        var problem = $"The field {JsonText.Quote(field.Name)} has no \"#type\".";
        return new SchemaException(field.Node.KeySource, problem + AdviceOnType(field.Node));
    }

    /// <summary>Checks that each key of a field is an attribute that its type takes, or a field inside it.</summary>
    public void CheckKeys(Field field, string typeName, FieldType type)
    {
        // The argument of "#required" must be right even where it has no effect.
        field.ReadIsRequired();

        foreach (var member in field.Node.Children)
        {
            if (Field.IsAttribute(member))
            {
                CheckAttribute(member, typeName, type);
            }
            else if (!type.HoldsFields)
            {
                UnknownAttribute(member, " Only a fieldset holds fields.");
            }
        }
    }

    public void UnknownType(string name, SourcePosition source)
    {
        var builtIn = FieldsNames.Types.Keys;
        var advice = $" Use {string.Join(", ", builtIn)}, or {HowToRegister}";
        Unknown("type", name, source, builtIn.Concat(options.RuleNames), advice);
    }

    public void UnknownValidator(string name, SourcePosition source) =>
        Unknown("validator", name, source, options.RuleNames, $" None is built in: {HowToRegister}");

    private static string AdviceOnType(Node field)
    {
        if (field.Type != JsonTypes.Object)
        {
            return " A field is an object, like {\"#type\": \"string\"}.";
        }

        var misspelt = Spelling.Nearest("#type", field.Children.Select(member => member.Name));
        if (misspelt is null)
        {
            return "";
        }

        return $" Did you mean \"#type\" instead of {JsonText.Quote(misspelt)}?";
    }

    private void CheckAttribute(Node attribute, string typeName, FieldType type)
    {
        var name = attribute.Name;
        if (!FieldsNames.Attributes.Contains(name))
        {
            UnknownAttribute(attribute, $" Use {Prose.List(FieldsNames.Attributes, "or")}.");
            return;
        }

        var belongsToOtherTypes = FieldsNames.Specific.Contains(name) && !type.Takes.Contains(name);
        if (belongsToOtherTypes)
        {
            throw new SchemaException(
                attribute.KeySource, $"\"{name}\" does not apply to the type {JsonText.Quote(typeName)}.");
        }
    }

    private void UnknownAttribute(Node member, string generalAdvice) =>
        Unknown("attribute", member.Name, member.KeySource, FieldsNames.Attributes, generalAdvice);

    private void Unknown(
        string noun, string name, SourcePosition source, IEnumerable<string> known, string generalAdvice)
    {
        var advice = Spelling.Suggest(name, known);
        if (advice == "")
        {
            advice = generalAdvice;
        }

        var problem = $"Unknown {noun} {JsonText.Quote(name)}.";
        if (!options.Lenient)
        {
            throw new SchemaException(source, problem + advice);
        }

        file.Warnings.Add(new Warning(source.WithColumn(), problem, advice.TrimStart()));
    }
}
