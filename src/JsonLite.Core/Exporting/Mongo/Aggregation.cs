using JsonLite.Documents;

namespace JsonLite.Exporting.Mongo;

/// <summary>
/// The syntax of MongoDB's aggregation expressions. Operands and results are JSON text, and conditions that decide
/// nothing are left out.
/// </summary>
internal static class Aggregation
{
    public const string True = "true";
    public const string False = "false";

    public static string Call(string name, params IEnumerable<string> operands) =>
        JsonPieces.ObjectOf(name, CompactJson.Array(operands));

    /// <summary>Keeps a value from being read as a field path or an operator.</summary>
    public static string Literal(string json) => JsonPieces.ObjectOf("$literal", json);

    public static string And(params IEnumerable<string> conditions) => Join("$and", conditions, neutral: True);

    public static string Or(params IEnumerable<string> conditions) => Join("$or", conditions, neutral: False);

    public static string Not(string condition) => Call("$not", condition);

    public static string Equal(string left, string right) => Call("$eq", left, right);

    public static string If(string condition, string then, string otherwise) =>
        Call("$cond", condition, then, otherwise);

    /// <summary>
    /// Both conditions, of which the second is evaluated only if the first holds. MongoDB may evaluate every operand of
    /// <c>$and</c>, and an operator fails on a value of the wrong type, so this takes a <c>$cond</c>.
    /// </summary>
    public static string AndThen(string guard, string condition)
    {
        if (guard == True)
        {
            return condition;
        }

        if (condition == True)
        {
            return guard;
        }

        return If(guard, condition, False);
    }

    public static string TypeIsIn(string value, params string[] names)
    {
        var type = JsonPieces.ObjectOf("$type", value);
        if (names.Length == 1)
        {
            return Equal(type, JsonText.Quote(names[0]));
        }

        return Call("$in", type, JsonPieces.StringList(names));
    }

    public static string GetField(string owner, string key)
    {
        var operands = CompactJson.Object(("field", Literal(JsonText.Quote(key))), ("input", owner));
        return JsonPieces.ObjectOf("$getField", operands);
    }

    public static string RegexMatch(string text, string pattern)
    {
        var operands = CompactJson.Object(("input", text), ("regex", Literal(pattern)));
        return JsonPieces.ObjectOf("$regexMatch", operands);
    }

    public static string Count(string list) => JsonPieces.ObjectOf("$size", list);

    /// <summary>The items of a list for which the condition holds. It sees each item as the variable.</summary>
    public static string Filter(string list, string variable, string condition)
    {
        var operands = CompactJson.Object(("input", list), ("as", JsonText.Quote(variable)), ("cond", condition));
        return JsonPieces.ObjectOf("$filter", operands);
    }

    /// <summary>Whether the condition holds for every item of a list. It sees each item as the variable.</summary>
    public static string Every(string list, string variable, string condition)
    {
        if (condition == True)
        {
            return True;
        }

        return Call("$allElementsTrue", Map(list, variable, condition));
    }

    /// <summary>Whether the condition holds for some item of a list. It sees each item as the variable.</summary>
    public static string Some(string list, string variable, string condition) =>
        Call("$anyElementTrue", Map(list, variable, condition));

    private static string Map(string list, string variable, string result)
    {
        var operands = CompactJson.Object(("input", list), ("as", JsonText.Quote(variable)), ("in", result));
        return JsonPieces.ObjectOf("$map", operands);
    }

    private static string Join(string name, IEnumerable<string> conditions, string neutral)
    {
        var deciding = conditions.Where(condition => condition != neutral).ToArray();
        return deciding.Length switch
        {
            0 => neutral,
            1 => deciding[0],
            _ => Call(name, deciding),
        };
    }
}
