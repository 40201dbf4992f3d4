using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace JsonLite.Objects;

/// <summary>A property's getter, with all that it reads and calls by way of its object's own methods.</summary>
internal sealed class Getter
{
    /// <summary>How the name of a property ends if it tells only how large something is.</summary>
    private static readonly string[] Sizes = ["Length", "Count"];

    /// <summary>The methods that boil a value down to a number.</summary>
    private static readonly HashSet<string> Summaries =
        ["get_Length", "get_Count", "Count", "Sum", "Average", "Min", "Max", "GetHashCode"];

    /// <summary>The methods that give only a piece of a text, a list, a number or a date.</summary>
    private static readonly HashSet<string> Cuts =
    [
        "Substring", "Split", "Remove", "AsSpan", "get_Chars",
        "First", "FirstOrDefault", "Last", "LastOrDefault", "Take", "TakeLast", "Skip",
        "Round", "Floor", "Ceiling", "Truncate",
        "get_Date", "get_Year", "get_Month", "get_Day", "get_DayOfWeek",
    ];

    private readonly Type _owner;
    private readonly PropertyInfo _property;
    private readonly List<FieldInfo> _fields = [];
    private readonly HashSet<MethodBase> _calls = [];

    public Getter(Type owner, PropertyInfo property)
    {
        _owner = owner;
        _property = property;
        if (property.GetMethod is not null)
        {
            FollowCall(property.GetMethod);
        }
    }

    public bool Reads(StoredField field)
    {
        // What a Lazy reads was decided where it was made, so it may be any field.
        return _fields.Exists(read => field.Is(read) || read.FieldType.IsFormOf(typeof(Lazy<>)));
    }

    public View ViewOf(StoredField field)
    {
        if (!Reads(field))
        {
            return View.None;
        }

        // Each flag of several can show one bit or one case of an enum.
        if (_property.PropertyType == typeof(bool) && field.Type.IsEnum)
        {
            return View.Part;
        }

        if (Summarises(field))
        {
            return View.None;
        }

        // A text that is split into a list keeps all of its pieces.
        var keepsPieces = field.Type == typeof(string) && _property.PropertyType.IsSequence();
        if (CallsOn(field, Cuts) && !keepsPieces)
        {
            return View.Part;
        }

        return View.Whole;
    }

    private static bool MayTake(MethodBase method, Type type)
    {
        if (method.IsStatic)
        {
            return method.GetParameters().Any(parameter => parameter.ParameterType.IsAssignableFrom(type));
        }

        return type.IsAssignableTo(method.DeclaringType);
    }

    // A flag, a length or a total says something about a value, but cannot show one of another type.
    private bool Summarises(StoredField field)
    {
        var result = _property.PropertyType.WithoutNullable();
        if (result == field.Type || result.IsAssignableTo(typeof(IEnumerable)))
        {
            return false;
        }

        // A class may keep the values of all its properties in one dictionary.
        if (field.Type.IsFormOf(typeof(IDictionary<,>)))
        {
            return CallsOn(field, Summaries);
        }

        var isFlag = result == typeof(bool);
        var isNamedAsSize = Sizes.Any(ending => _property.Name.EndsWith(ending, StringComparison.Ordinal));
        var isSize = isNamedAsSize && field.Type.IsAssignableTo(typeof(IEnumerable));
        return isFlag || isSize || CallsOn(field, Summaries);
    }

    // The arguments of a call are not traced, so any call counts that could take a value of the field's type.
    private bool CallsOn(StoredField field, HashSet<string> names) =>
        _calls.Any(call => names.Contains(call.Name) && MayTake(call, field.Type));

    private void FollowCall(MethodBase method)
    {
        if (!_calls.Add(method) || !IsOwn(method.DeclaringType))
        {
            return;
        }

        foreach (var member in Instructions.MembersUsedBy(method))
        {
            if (member is FieldInfo field)
            {
                _fields.Add(field);
            }
            else if (member is MethodBase called)
            {
                FollowCall(called);
            }
        }

        foreach (var other in RunInPlaceOf(method))
        {
            FollowCall(other);
        }
    }

    // The compiler puts lambdas and iterators in classes of their own, inside the type that has them.
    private bool IsOwn(Type? type)
    {
        if (type is null)
        {
            return false;
        }

        if (type.IsDefined(typeof(CompilerGeneratedAttribute)) && IsOwn(type.DeclaringType))
        {
            return true;
        }

        return _owner.SelfAndBaseTypes().Any(type.HasSameMetadataDefinitionAs);
    }

    /// <summary>The overrides of a virtual method, or the body of an iterator.</summary>
    private IEnumerable<MethodInfo> RunInPlaceOf(MethodBase method)
    {
        var iterator = method.GetCustomAttribute<IteratorStateMachineAttribute>()?.StateMachineType;
        if (iterator is not null)
        {
            return iterator.AllMembers<MethodInfo>().Where(step => step.Name == nameof(IEnumerator.MoveNext));
        }

        return _owner.AllMembers<MethodInfo>().Where(other => other.IsVirtual && other.Name == method.Name);
    }
}
