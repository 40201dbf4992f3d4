using System.Collections;
using System.Reflection;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using JsonLite.Findings;
using JsonLite.Text;

namespace JsonLite.Objects;

/// <summary>Compares the fields of a type with the properties that are written, to find what its JSON lacks.</summary>
internal sealed class ObjectState
{
    private const BindingFlags OwnMembers =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Type _type;
    private readonly bool _isWrittenEmpty;
    private readonly List<StoredField> _publicFields;
    private readonly List<StoredField> _hiddenFields;

    public ObjectState(JsonTypeInfo contract)
    {
        _type = contract.Type;

        var written = contract.Properties.Where(property => property.Get is not null).ToList();
        _isWrittenEmpty = written.Count == 0;

        var fields = MembersOf(_type).OfType<FieldInfo>().Select(field => new StoredField(field)).ToList();
        var accountedFor = written.Select(MemberName).Concat(IgnoredNames(_type)).Select(StoredField.KeyOf).ToHashSet();
        var unwritten = fields.FindAll(field => !accountedFor.Contains(field.Key));
        _publicFields = unwritten.FindAll(field => field.IsPublic);

        // Where nothing is written, every field is part of what the object holds.
        _hiddenFields = unwritten.FindAll(field => !field.IsPublic && (_isWrittenEmpty || field.IsData));

        // A user's getter that computes its value is trusted to show the fields. Those of Regex or IPAddress do not.
        var isTrusted = !_type.IsIn("System") || _type.IsIn("System.Drawing");
        if (isTrusted)
        {
            var computed = ComputedAmong(written, fields);
            _hiddenFields.RemoveAll(field => computed.Exists(property => ComputedProperties.MayShow(property, field)));
        }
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
            if (_isWrittenEmpty || HoldsSomething(field.ValueIn(value)))
            {
                throw HiddenState(field);
            }
        }
    }

    private static IEnumerable<MemberInfo> MembersOf(Type type) =>
        type.SelfAndBaseTypes().SelectMany(ancestor => ancestor.GetMembers(OwnMembers));

    private static IEnumerable<string> IgnoredNames(Type type)
    {
        var ignored = MembersOf(type).Where(member => member.IsDefined(typeof(JsonIgnoreAttribute)));
        return ignored.Select(member => member.Name);
    }

    private static List<PropertyInfo> ComputedAmong(List<JsonPropertyInfo> written, List<StoredField> fields)
    {
        var stored = fields.Select(field => field.Key).ToHashSet();
        var properties = written.Select(property => property.AttributeProvider).OfType<PropertyInfo>();
        return properties.Where(property => !stored.Contains(StoredField.KeyOf(property.Name))).ToList();
    }

    // A field that was never set is like a property that is left out when it has its default.
    private static bool HoldsSomething(object? value)
    {
        if (value is null)
        {
            return false;
        }

        if (value is ICollection collection)
        {
            return collection.Count > 0;
        }

        var type = value.GetType();
        return !type.IsValueType || !value.Equals(Activator.CreateInstance(type));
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
