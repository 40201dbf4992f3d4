namespace JsonLite.Consumer.Tests.Support;

public static class Folders
{
    /// <summary>Copies a folder of this test project.</summary>
    public static void CopyOurs(string name, string to) => Copy(PathOfOurs(name), to);

    public static string PathOfOurs(string name) => Repository.PathOf($"tests/JsonLite.Consumer.Tests/{name}");

    /// <summary>Copies a folder, without the output of any build.</summary>
    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in Directory.GetFiles(from))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }

        foreach (var folder in Directory.GetDirectories(from))
        {
            var name = Path.GetFileName(folder);
            if (name is not ("bin" or "obj"))
            {
                Copy(folder, Path.Combine(to, name));
            }
        }
    }
}
