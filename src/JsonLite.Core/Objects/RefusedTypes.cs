using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Specialized;
using System.Dynamic;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json.Serialization;

namespace JsonLite.Objects;

/// <summary>The types whose JSON would not be what they hold, each with what to pass instead.</summary>
internal static class RefusedTypes
{
    private const string PassText = "Pass its ToString() instead.";
    private const string PassParts = "Pass an anonymous object with the parts to check.";
    private const string PassAlone = "Check it by itself, or pass the text that it holds.";

    private static readonly ConcurrentDictionary<Type, string?> AdviceByType = [];

    /// <summary>The first kind that a type is of gives its advice.</summary>
    private static readonly Kind[] Kinds =
    [
        new(IsAwaitable, "Await it, and check its result."),
        new(type => type.IsFormOf(typeof(IAsyncEnumerable<>)), "Await its items, and pass them in a list."),
        new(type => type.IsFormOf(typeof(Lazy<>)), "Pass its Value instead."),
        new(type => type.IsFormOf(typeof(IGrouping<,>)), "Pass a dictionary, or an object with its Key and items."),
        new(IsNewtonsoftToken, "For a Newtonsoft token, pass token.ToString(Formatting.None) instead."),
        new(Is<Delegate>, "Call the delegate, and check its result."),
        new(Is<StringBuilder>, "Pass builder.ToString() instead."),
        new(Is<HttpRequestMessage>, "To check its body, pass its Content instead."),
        new(Is<HttpResponseMessage>, PassAlone),
        new(Is<HttpContent>, PassAlone),
        new(Is<Stream>, PassAlone),
        new(Is<TextReader>, "Pass its ReadToEnd() instead."),
        new(Is<TextWriter>, PassText),
        new(Is<FileSystemInfo>, "Pass the file's text or its name instead."),
        new(Is<MemberInfo>, "Pass its Name instead."),
        new(Is<Exception>, PassParts),
        new(Is<NameValueCollection>, "Only its keys would be written, so pass a dictionary instead."),
        new(IsDynamicObject, "Pass an ExpandoObject or a dictionary with its members instead."),
        new(type => type.IsIn("System.Xml"), PassText),
        new(type => type.IsIn("RestSharp") && !type.IsEnum, "Check a response by itself, or pass its Content."),
        new(type => type == typeof(LiteSchema), "A compiled schema can only be the whole schema of a check."),
        new(IsCollectionWithProperties, $"Only its items would be written, without its properties. {PassParts}"),
    ];

    public static bool IsRefused(Type type) => AdviceByType.GetOrAdd(type, FindAdvice) is not null;

    public static void ThrowIfRefused(Type type)
    {
        var advice = AdviceByType.GetOrAdd(type, FindAdvice);
        if (advice is not null)
        {
            throw new JsonLiteException($"The {TypeNames.Of(type)} would not serialise to what it holds. {advice}");
        }
    }

    private static string? FindAdvice(Type type)
    {
        // A type with a converter of its own has said what its JSON is.
        if (type.IsDefined(typeof(JsonConverterAttribute), inherit: false))
        {
            return null;
        }

        return Array.Find(Kinds, kind => kind.Includes(type))?.Advice;
    }

    private static bool Is<T>(Type type) => type.IsAssignableTo(typeof(T));

    private static bool IsAwaitable(Type type)
    {
        if (Is<INotifyCompletion>(type))
        {
            return true;
        }

        return type.GetMethods().Any(method => method.Name == nameof(Task.GetAwaiter));
    }

    private static bool IsNewtonsoftToken(Type type) =>
        type.SelfAndBaseTypes().Any(ancestor => ancestor.FullName == "Newtonsoft.Json.Linq.JToken");

    // An ExpandoObject is a dictionary too, and is written as one.
    private static bool IsDynamicObject(Type type) =>
        Is<IDynamicMetaObjectProvider>(type) && !type.IsFormOf(typeof(IDictionary<,>));

    /// <summary>Whether it is like a page of results, which has a total beside its items.</summary>
    private static bool IsCollectionWithProperties(Type type)
    {
        if (!Is<IEnumerable>(type))
        {
            return false;
        }

        return type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Any(IsDataBesideItems);
    }

    private static bool IsDataBesideItems(PropertyInfo property)
    {
        var owner = property.DeclaringType!;
        if (owner.IsIn("System") || property.IsDefined(typeof(JsonIgnoreAttribute)) || !IsStored(property))
        {
            return false;
        }

        // These are the items themselves, unless a base such as List has those, or describe how they are kept.
        var holdsItems = property.PropertyType.IsSequence() && !owner.SelfAndBaseTypes().Any(IsStandardCollection);
        var isAboutItems = property.Name is "Count" or "Length" or "Capacity" or "IsReadOnly" or "Comparer"
            or "SyncRoot" or "IsSynchronized" or "Provider" or "Expression" or "Current" or "ElementType";
        return !holdsItems && !isAboutItems;
    }

    private static bool IsStored(PropertyInfo property)
    {
        var key = StoredField.KeyOf(property.Name);
        return StoredField.AllOf(property.DeclaringType!).Exists(field => field.Key == key);
    }

    private static bool IsStandardCollection(Type type) => type.IsIn("System.Collections");

    private sealed record Kind(Func<Type, bool> Includes, string Advice);
}
