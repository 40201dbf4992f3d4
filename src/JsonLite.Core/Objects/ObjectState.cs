using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using JsonLite.Findings;
using JsonLite.Text;

namespace JsonLite.Objects;

/// <summary>Compares the fields of a type with the properties that are written, to find what its JSON lacks.</summary>
internal sealed class ObjectState
{
    private readonly Type _type;
    private readonly bool _isWrittenEmpty;
    private readonly List<StoredField> _publicFields;
    private readonly List<StoredField> _hiddenFields;

    public ObjectState(JsonTypeInfo contract)
    {
        _type = contract.Type;

        var written = contract.Properties.Where(property => property.Get is not null).ToList();
        _isWrittenEmpty = written.Count == 0;

        var members = written.Select(property => property.AttributeProvider).OfType<MemberInfo>().ToList();
        var unwritten = new UnwrittenFields(_type, members).Find();
        _publicFields = unwritten.FindAll(field => field.IsPublic);
        _hiddenFields = unwritten.FindAll(field => !field.IsPublic);
    }

    private string TypeName => TypeNames.Of(_type);

    /// <summary>The name that a property has in C#.</summary>
    public static string MemberName(JsonPropertyInfo property) =>
        (property.AttributeProvider as MemberInfo)?.Name ?? property.Name;

    /// <summary>Refuses an object whose state would be lost, and warns of public fields beside properties.</summary>
    public void Inspect(object value)
    {
        if (_publicFields.Count > 0)
        {
            RefuseOrWarnOfPublicFields();
        }

        foreach (var field in _hiddenFields)
        {
            // Where nothing is written, every field is part of what the object holds.
            if (_isWrittenEmpty || field.HoldsDataIn(value))
            {
                throw HiddenState(field);
            }
        }
    }

    private void RefuseOrWarnOfPublicFields()
    {
        if (_isWrittenEmpty)
        {
            throw new JsonLiteException(
                $"A {TypeName} has public fields and no properties, so it would serialise to {{}}. "
                + "Use properties or an anonymous object.");
        }

        var names = Prose.List(_publicFields.Select(field => $"\"{field.Name}\""), "and");
        Writing.Current?.Warn(new Warning(
            TypeName,
            $"Public fields are skipped when an object is serialised, so nothing checks {names}.",
            "Use a property, or mark the field [JsonInclude] or [JsonIgnore]."));
    }

    private JsonLiteException HiddenState(StoredField field)
    {
        var loss = $"The {TypeName} keeps \"{field.Name}\" private, so its JSON would not show all that it holds.";
        if (_type.IsIn("System"))
        {
            return new JsonLiteException($"{loss} Pass its ToString(), or an anonymous object with its parts.");
        }

        return new JsonLiteException(
            $"{loss} Pass an anonymous object with its data, give the type a [JsonConverter], "
            + $"or mark \"{field.Name}\" [JsonInclude] or [JsonIgnore].");
    }
}
