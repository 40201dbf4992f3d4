using System.Reflection;
using System.Text.Json.Serialization;

namespace JsonLite.Objects;

/// <summary>Finds the fields of a type that its JSON does not account for.</summary>
/// <param name="type">The type.</param>
/// <param name="written">Its properties and fields that are written.</param>
internal sealed class UnwrittenFields(Type type, IReadOnlyList<MemberInfo> written)
{
    private readonly List<StoredField> _fields = StoredField.AllOf(type);
    private readonly HashSet<string> _writtenKeys = written.Select(KeyOf).ToHashSet();
    private readonly List<MemberInfo> _ignored = type.AllMembers<MemberInfo>().Where(IsIgnored).ToList();

    public List<StoredField> Find()
    {
        var namedKeys = _writtenKeys.Concat(_ignored.Select(KeyOf)).ToHashSet();
        var unwritten = _fields.FindAll(field => !namedKeys.Contains(field.Key));
        if (unwritten.Count == 0 || !HasTrustedGetters())
        {
            return unwritten;
        }

        var ignoredGetters = GettersAmong(_ignored.Except(written));
        unwritten.RemoveAll(field => ignoredGetters.Exists(getter => getter.Reads(field)));
        if (written.Count == 0)
        {
            return unwritten;
        }

        var getters = GettersAmong(written);
        unwritten.RemoveAll(field => IsShownBy(getters, field));
        unwritten.RemoveAll(field => !field.IsPublic && FollowsFromWhatIsWritten(field));
        return unwritten;
    }

    private static string KeyOf(MemberInfo member) => StoredField.KeyOf(member.Name);

    private static bool IsIgnored(MemberInfo member) => member.IsDefined(typeof(JsonIgnoreAttribute));

    // Several pieces are trusted to make a whole, as a year, a month and a day do.
    private static bool IsShownBy(List<Getter> getters, StoredField field)
    {
        var views = getters.ConvertAll(getter => getter.ViewOf(field));
        return views.Contains(View.Whole) || views.Count(view => view == View.Part) > 1;
    }

    // Most classes of .NET are wrappers, whose getters read their fields and yet show little of them.
    private bool HasTrustedGetters() =>
        !type.IsIn("System") || type.IsIn("System.Drawing") || type.IsIn("System.Net.Mail");

    private List<Getter> GettersAmong(IEnumerable<MemberInfo> members) =>
        members.OfType<PropertyInfo>().Select(property => new Getter(type, property)).ToList();

    private bool FollowsFromWhatIsWritten(StoredField field) =>
        IsFilledOnDemand(field) || IsNoteOfSetter(field) || IsWorkedOutInConstructor(field);

    /// <summary>Whether it is a cache, as in <c>ToString() => _text ??= Format()</c>.</summary>
    private bool IsFilledOnDemand(StoredField field)
    {
        // A field that cannot be empty is more likely a counter.
        if (!field.CanBeNull)
        {
            return false;
        }

        var queries = type.AllMembers<MethodInfo>().Where(method => method.GetParameters().Length == 0);
        return queries.Any(query => query.ReturnType.WithoutNullable() == field.Type && field.IsAssignedBy(query));
    }

    /// <summary>Whether it is a flag that says that a property was set, as generated clients have.</summary>
    private bool IsNoteOfSetter(StoredField field)
    {
        var setters = written.OfType<PropertyInfo>().Select(property => property.SetMethod).OfType<MethodInfo>();
        return field.Type == typeof(bool) && setters.Any(field.IsAssignedBy);
    }

    /// <summary>Whether only a constructor can set it, and all that any constructor is given is written.</summary>
    private bool IsWorkedOutInConstructor(StoredField field)
    {
        if (!field.IsFixedValue)
        {
            return false;
        }

        // A property that can change may not show what the constructor was given.
        var fixedKeys = _fields.Where(other => other.IsReadOnly).Select(other => other.Key).Intersect(_writtenKeys);
        var constructors = type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        var parameters = constructors.SelectMany(constructor => constructor.GetParameters());

        // A record has a constructor that copies it.
        var inputs = parameters.Where(parameter => parameter.ParameterType != type);
        return inputs.All(input => fixedKeys.Contains(StoredField.KeyOf(input.Name ?? "")));
    }
}
