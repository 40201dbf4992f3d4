using System.Reflection;

namespace JsonLite.Http.Sending;

/// <summary>Finds what a user's client is made of and does not tell. It goes by type, so names may change.</summary>
internal static class PrivateFields
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The first value of this type in the object's fields, or null if there is none.</summary>
    public static T? Find<T>(object owner)
        where T : class
    {
        for (var type = owner.GetType(); type is not null; type = type.BaseType)
        {
            var found = type.GetFields(Declared).Select(field => field.GetValue(owner)).OfType<T>().FirstOrDefault();
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }
}
