using System.Reflection;
using System.Reflection.Emit;

namespace JsonLite.Objects;

/// <summary>Guesses which fields a property shows, if it has no field of its own name.</summary>
internal static class ComputedProperties
{
    private const int BytesInToken = 4;

    public static bool MayShow(PropertyInfo property, StoredField field)
    {
        // A flag or a length says something about a value, but cannot show one of another type.
        var isSummary = property.PropertyType == typeof(bool) || property.Name is "Length" or "Count";
        if (isSummary)
        {
            return property.PropertyType == field.Type;
        }

        return ReadsItsObject(property);
    }

    // A getter that never loads "this" gives a constant, such as a discriminator.
    private static bool ReadsItsObject(PropertyInfo property)
    {
        var code = property.GetMethod?.GetMethodBody()?.GetILAsByteArray();
        if (code is null)
        {
            return true;
        }

        for (var index = 0; index < code.Length; index++)
        {
            if (code[index] == OpCodes.Ldarg_0.Value)
            {
                return true;
            }

            if (code[index] == OpCodes.Ldstr.Value)
            {
                index += BytesInToken;
            }
        }

        return false;
    }
}
