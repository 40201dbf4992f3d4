using System.Text.Json;

namespace JsonLite.Tests.Cases;

/// <summary>The model-written verdicts in this folder. A number's spelling matters, so values are taken as raw text.</summary>
public static class CaseFile
{
    public static IEnumerable<JsonElement> All(string file) =>
        JsonElement.Parse(File.ReadAllBytes(Repository.PathOf($"tests/JsonLite.Tests/Cases/{file}.json"))).EnumerateArray();

    public static string Name(this JsonElement entry) => entry.GetProperty("name").GetString();

    public static JsonElement Find(string file, string name) => All(file).Single(entry => entry.Name() == name);

    public static bool Has(this JsonElement entry, string key) => entry.TryGetProperty(key, out _);

    public static string Raw(this JsonElement entry, string key) => entry.GetProperty(key).GetRawText();

    public static JsonElement[] List(this JsonElement entry, string key) =>
        entry.Has(key) ? [.. entry.GetProperty(key).EnumerateArray()] : [];
}
