using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Bdd.State;

/// <summary>Reads the environment variable that <c>${env:NAME}</c> names.</summary>
internal static class EnvironmentValues
{
    public static string Require(string name)
    {
        var value = Environment.GetEnvironmentVariable(name);
        if (name == "" || value is null)
        {
            throw Unusable(name, "not set");
        }

        // A pipeline sets a secret that it lacks to nothing, and a request with an empty token would fail in a way that
        // hides the cause.
        if (value == "")
        {
            throw Unusable(name, "empty");
        }

        return value;
    }

    private static JsonLiteException Unusable(string name, string state)
    {
        var knownNames = Environment.GetEnvironmentVariables().Keys.Cast<string>();
        var suggestion = Spelling.Suggest(name, knownNames);
        return new JsonLiteException(
            $"The environment variable {JsonText.Quote(name)} is {state}. Set it before the tests start.{suggestion}");
    }
}
