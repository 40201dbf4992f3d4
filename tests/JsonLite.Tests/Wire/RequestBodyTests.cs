using System.Text;
using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

/// <summary>The usual bytes of each kind of body are in <see cref="CurlTests"/>.</summary>
public class RequestBodyTests : StepTest
{
    private const string Post = "When I send a POST request to \"/\" ";
    private const string Multipart = Post + "with multipart form:\n";
    private const string AsUtf16 = "Given the request header \"Content-Type\" is \"text/plain; charset=utf-16\"\n";
    private const string Form = "application/x-www-form-urlencoded";

    private readonly Server _server;

    public RequestBodyTests()
    {
        _server = Use(new Server());
        Before += api => api.SetVariable("name", "é\"");
        Folder.Write("note.txt", "é");
    }

    [Theory]
    [InlineData("text/plain; CHARSET=\"windows-1252\"", "€é", "80E9")]
    [InlineData("text/plain;charset=utf-16be", "é", "00E9")]
    [InlineData("application/json; charset=latin1", "${name}", "22E95C2222")]
    [InlineData(Form + "; charset=latin1", "${name}", "254539253232")]
    [InlineData("text/plain; note=\";charset=latin1\"", "é", "C3A9")]
    [InlineData("text/plain; charset=nonsense", "a", "61")]
    public async Task Text_is_sent_in_the_charset_that_its_type_names(string type, string text, string hex)
    {
        await Passes($"{Typed(type)}{Post}with body:\n```\n{text}\n```");
        Assert.Equal(hex, Convert.ToHexString(_server.Requests[0].Bytes));
    }

    [Theory]
    [InlineData("text/plain; charset=latin1", "with body:\n```\n5 €\n```", "\"€\" (U+20AC), which does not fit")]
    [InlineData("text/plain; charset=windows-1252", "with body:\n```\nā\n```", "(U+0101)")]
    [InlineData("text/plain; charset=us-ascii", "with body:\n```\n😀\n```", "(U+1F600)")]
    [InlineData("text/plain; charset=us-ascii", "with the body from \"note.txt\"", "(U+00E9)")]
    [InlineData("application/json; charset=us-ascii", "with a body sampled from \"name.jsl\"", "(U+00E9)")]
    [InlineData(Form + "; charset=latin1", "with form:\n| a | € |", "(U+20AC)")]
    [InlineData("multipart/form-data; charset=latin1", "with multipart form:\n| name | value |\n| a | € |", "(U+20AC)")]
    [InlineData("text/plain; charset=nonsense", "with body:\n```\né\n```", "the unknown charset \"nonsense\"")]
    public async Task A_character_that_does_not_fit_is_an_error(string type, string body, string message)
    {
        Folder.Write("name.jsl", """{"name": "é"}""");
        Assert.Contains(message, await Refuses(Typed(type) + Post + body));
        Assert.Empty(_server.Requests);
    }

    [Theory]
    [InlineData("text/plain; charset=latin1", "22E922", "22E922")]
    [InlineData("application/json; charset=latin1", "22E922", "22E922")]
    [InlineData("text/plain; charset=latin1", "EFBBBFC3A9", "E9")]
    [InlineData("application/json; charset=latin1", "FFFE2200E9002200", "22E922")]
    [InlineData("text/plain; charset=utf-16le", "61006200", "61006200")]
    [InlineData("image/png; charset=latin1", "C3A9", "C3A9")]
    public async Task A_file_is_recoded_only_if_its_encoding_is_known(string type, string file, string sent)
    {
        Folder.Write("body.dat", Convert.FromHexString(file));
        await Passes($"{Typed(type)}{Post}with the body from \"body.dat\"");
        Assert.Equal(sent, Convert.ToHexString(_server.Requests[0].Bytes));
    }

    [Theory]
    [InlineData("multipart/mixed", "^multipart/mixed; boundary=\\w+$")]
    [InlineData("multipart/form-data; boundary=\"a b\"", "^multipart/form-data; boundary=\"a b\"$")]
    [InlineData(Form, "^multipart/form-data; boundary=\\w+$")]
    public async Task An_upload_keeps_only_a_multipart_type(string set, string sent)
    {
        await Passes(Typed(set) + "When I upload \"note.txt\" as \"file\" to \"/\"");
        Assert.Matches(sent, _server.Requests[0].Headers["Content-Type"]);
    }

    [Fact]
    public async Task A_variable_in_a_part_is_escaped_for_the_parts_type()
    {
        await Passes(Multipart + """
            | Type             | Field | Value             |
            | application/json | meta  | {"by": "${name}"} |
            |                  | by    | ${name}           |
            """);
        Assert.Contains("\r\n\r\n{\"by\": \"é\\\"\"}\r\n", _server.Requests[0].Body);
        Assert.Contains("\r\n\r\né\"\r\n", _server.Requests[0].Body);
    }

    [Theory]
    [InlineData("| title | Zoë |", "Unknown column \"title\". The table starts with a header row")]
    [InlineData("| name | fiel |\n| a | b |", "Did you mean \"file\"?")]
    [InlineData("| name | type |\n| a | b |", "needs \"name\", and \"value\" or \"file\"")]
    [InlineData("| name | value |", "only its header row")]
    [InlineData("| name | value | file |\n| a | b | note.txt |", "has both a value and a file")]
    [InlineData("| name | file |\n| a | gone.png |", "\"gone.png\" was not found")]
    [InlineData("| name | value |\n| a\"b | c |", "cannot be the name of a form field")]
    [InlineData("| name | value | type |\n| a | b | text/plain\\nX-Evil: 1 |", "holds a line break")]
    [InlineData("| name | value |\n| a | b\\n--own |", "holds the boundary \"own\"")]
    public async Task A_multipart_table_that_cannot_be_sent_says_why(string table, string message)
    {
        Assert.Contains(message, await Refuses(Typed("multipart/form-data; boundary=own") + Multipart + table));
        Assert.Empty(_server.Requests);
    }

    [Theory]
    [InlineData("", Multipart + "| name | value |\n| password | made-up-päss |")]
    [InlineData("", Multipart + "| name | value |\n| meta | {\"password\": \"made-up-päss\"} |")]
    [InlineData(Form + "; charset=latin1", Post + "with form:\n| password | made-up-päss |\n| again | made-up-päss |")]
    [InlineData("application/json; charset=latin1", Post + "with body:\n```\n{\"password\": \"made-up-päss\"}\n```")]
    public async Task A_secret_is_masked_in_any_kind_of_body(string type, string send)
    {
        var message = await Fails($"{Typed(type)}{send}\nThen the response status is 201");
        Assert.DoesNotContain("made-up", message);
    }

    [Theory]
    [InlineData("When I upload \"key.txt\" as \"file\" to \"/\"")]
    [InlineData("When I upload \"wide.txt\" as \"file\" to \"/\"")]
    [InlineData(Multipart + "| name | value |\n| note | It is made-up-token. |")]
    [InlineData(Multipart + "| name | value |\n| password | abc |")]
    [InlineData(AsUtf16 + Post + "with the body from \"key.txt\"")]
    public async Task A_body_that_holds_a_secret_is_not_sent_on_to_another_origin(string send)
    {
        Use(new Server("", 307, headers: $"Location: {_server.Url}"));
        Folder.Write("key.txt", "key: made-up-token");
        Folder.Write("wide.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("made-up-token")]);

        var message = await Refuses("Given I use the bearer token \"made-up-token\"\n" + send);

        Assert.Contains("its body holds a secret", message);
        Assert.Empty(_server.Requests);
    }

    [Fact]
    public async Task An_upload_without_a_secret_is_sent_on()
    {
        Use(new Server("", 308, headers: $"Location: {_server.Url}"));
        await Passes("Given I use the bearer token \"made-up-token\"\nWhen I upload \"note.txt\" as \"file\" to \"/\"");
        Assert.Contains("filename=\"note.txt\"", Assert.Single(_server.Requests).Body);
    }

    [Fact]
    public async Task Content_headers_go_with_the_body_when_a_redirect_changes_to_GET()
    {
        Use(new Server("", 303, headers: $"Location: {_server.Url}"));
        await Passes($"{Typed("text/csv")}{Post}with body:\n```\na\n```");
        Assert.DoesNotContain(Assert.Single(_server.Requests).Headers.Keys, name => name.StartsWith("Content-"));
    }

    private static string Typed(string type) => $"Given the request header \"Content-Type\" is \"{type}\"\n";
}
