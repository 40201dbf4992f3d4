using System.Globalization;
using System.Numerics;
using IronPython.Runtime;
using JsonLite.Documents;

namespace JsonLite.Python;

/// <summary>Gives JSON the types that Python's <c>json.loads</c> would.</summary>
internal static class Values
{
    public static object? ToPython(Node node)
    {
        CallStack.EnsureRoom();
        return node.Type switch
        {
            JsonTypes.String => node.Text,
            JsonTypes.Integer => ToInteger(node),
            JsonTypes.Float => double.Parse(node.Raw, CultureInfo.InvariantCulture),
            JsonTypes.Boolean => node.IsTrue,
            JsonTypes.Array => ToList(node),
            JsonTypes.Object => ToDictionary(node),
            JsonTypes.Null => null,
            _ => throw new InvalidOperationException($"No Python type is known for {node.Type}."),
        };
    }

    // Python's integers have no limit. IronPython holds the small ones as int and the others as BigInteger.
    private static object ToInteger(Node number)
    {
        if (int.TryParse(number.Raw, CultureInfo.InvariantCulture, out var small))
        {
            return small;
        }

        return BigInteger.Parse(number.Text, CultureInfo.InvariantCulture);
    }

    private static PythonList ToList(Node array)
    {
        PythonList list = [];
        foreach (var item in array.Children)
        {
            list.append(ToPython(item));
        }

        return list;
    }

    private static PythonDictionary ToDictionary(Node node)
    {
        PythonDictionary dictionary = [];
        foreach (var member in node.Children)
        {
            dictionary[member.Name] = ToPython(member);
        }

        return dictionary;
    }
}
