using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

/// <summary>
/// Holds the bytes that a step sends against those that its report's curl line sends. Where curl is missing, the
/// approved file still holds both the bytes and the lines that were seen to agree.
/// </summary>
public class CurlTests : StepTest
{
    private const string Post = "When I send a POST request to \"/a\"";

    private static readonly Dictionary<string, string> Kinds = new()
    {
        ["no body"] = "When I send a DELETE request to \"/a b?ids[]=1&q=it's\"",
        ["content headers and no body"] = Typed("application/json") + Post,
        ["removed headers"] = Removed("Accept") + Removed("Content-Type") + Post + Body("{}"),
        ["JSON"] = Post + Body("{\n\t\"note\": \"$(it's) \\\\ \\u00e9 é\",  \"n\": 1.50\n}\n"),
        ["broken JSON"] = Post + Body("{\"a\": 1, /* b */ \"a\":"),
        ["JSON with a GET"] = "When I send a GET request to \"/a\"" + Body("[1, 2]"),
        ["empty text"] = Post + Body(""),
        ["text like a file's name"] = Typed("text/plain") + Post + Body("@note.txt"),
        ["Latin-1 text"] = Typed("text/plain; charset=iso-8859-1") + Post + Body("café 'a' \\ é1\nb"),
        ["Shift JIS JSON"] = Typed("application/json; charset=\"shift_jis\"") + Post + Body("[\"表示\"]"),
        ["form"] = Post + " with form:\n| a b | x+y &=ü |\n| empty | |",
        ["Latin-1 form"] = Typed("application/x-www-form-urlencoded; charset=latin1") + Post + " with form:\n| é | é |",
        ["form under a JSON type"] = Typed("application/json") + Post + " with form:\n| a | 1 |",
        ["text file"] = Post + " with the body from \"note.txt\"",
        ["recoded file"] = Typed("text/plain; charset=latin1") + Post + " with the body from \"note.txt\"",
        ["file with a byte order mark"] = Post + " with the body from \"marked.csv\"",
        ["binary file"] = Post + " with the body from \"größe; 1.png\"",
        ["sample"] = Post + " with a body sampled from \"order.jsl\"",
        ["upload"] = "When I upload \"größe; 1.png\" as \"föto\" to \"/a\"",
        ["multipart"] = Typed("multipart/form-data; boundary=0123") + """
            When I send a PUT request to "/a" with multipart form:
              | name  | value           | file         | type                       |
              | title | @Zoë;type=a\nb  |              |                            |
              | meta  | {"a": "b\\\\;"} |              | application/json           |
              | old   | é               |              | text/plain; charset=latin1 |
              | empty |                 |              |                            |
              | doc   |                 | note.txt     | text/markdown              |
              | doc   |                 | größe; 1.png |                            |
            """,
    };

    private readonly RawServer _server;

    public CurlTests()
    {
        _server = Keep(new RawServer());
        Before = api => api.BaseUrl = new Uri(_server.Url);
        Folder.Write("note.txt", "Zoë\r\n\n");
        Folder.Write("marked.csv", "\uFEFFa,b\n");
        Folder.Write("größe; 1.png", [0x89, 0, 0xFF, 0x0D, 0x0A]);
        Folder.Write("order.jsl", """{"state": "new"}""");
    }

    public static TheoryData<string> KindNames => [.. Kinds.Keys];

    [CurlTheory]
    [MemberData(nameof(KindNames))]
    public async Task Curl_sends_what_the_step_sent(string kind)
    {
        var line = await CurlLineOf(kind);

        var outcome = Shell.Run("bash", ["-c", $"{line} --silent --show-error --noproxy '*'"], Folder.Path);

        Assert.True(outcome.ExitCode == 0, $"{line}\n{outcome}");
        Assert.Equal(2, _server.Requests.Length);
        Assert.Equal(Describe(_server.Requests[0]), Describe(_server.Requests[1]));
    }

    [Fact]
    public async Task Each_kind_of_body_has_these_bytes_and_this_line()
    {
        var page = new StringBuilder();
        foreach (var kind in Kinds.Keys)
        {
            var line = await CurlLineOf(kind);
            var folder = Regex.Escape(Folder.Path).Replace(@"\\", @"\\+") + @"[\\/]+";
            var portable = Regex.Replace(line, folder, "/shop/").Replace(_server.Url, "http://localhost:5080");
            page.Append($"== {kind}\n{portable}\n{Describe(_server.Requests[^1])}\n\n");
        }

        await Verify(page.ToString());
    }

    private static string Typed(string type) => $"Given the request header \"Content-Type\" is \"{type}\"\n";

    private static string Removed(string name) => $"Given I remove the request header \"{name}\"\n";

    private static string Body(string text) => $" with body:\n```\n{text}\n```";

    /// <summary>The request without what each client chooses: the boundary and the routine headers.</summary>
    private static string Describe(RawRequest request)
    {
        string[] routine = ["Host", "User-Agent", "Accept-Encoding", "Content-Length"];
        var headers = request.Head.Skip(1).Where(line => !routine.Contains(line.Split(':')[0])).Order();
        var body = string.Concat(request.Body.Select(Spell));
        var text = string.Join('\n', [request.Head[0], .. headers, $"[{body}]"]);

        var boundary = Regex.Match(text, "boundary=(.+)");
        return boundary.Success ? text.Replace(boundary.Groups[1].Value, "BOUNDARY") : text;
    }

    private static string Spell(byte unit) => unit is >= 0x20 and < 0x7F ? $"{(char)unit}" : $"<{unit:x2}>";

    private async Task<string> CurlLineOf(string kind)
    {
        var run = await Run($"{Kinds[kind]}\nThen the response status is 500");
        var message = Assert.IsType<MismatchException>(run.Error).Message;
        return message.ReplaceLineEndings("\n").Split('\n').Single(line => line.StartsWith("curl "));
    }

    private sealed class CurlTheoryAttribute : TheoryAttribute
    {
        public CurlTheoryAttribute()
        {
            if (!IsInstalled("curl") || !IsInstalled("bash"))
            {
                Skip = "This needs curl and bash.";
            }
        }

        private static bool IsInstalled(string program)
        {
            var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
            return folders.Any(folder => File.Exists(Path.Combine(folder, program)));
        }
    }
}
