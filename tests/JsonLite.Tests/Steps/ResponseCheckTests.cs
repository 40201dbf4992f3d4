using System.Text;

namespace JsonLite.Tests.Steps;

/// <summary>The checks of a response's time, text, bytes, headers and cookies.</summary>
public class ResponseCheckTests : DoubtTest
{
    private const string Get = "When I send a GET request to \"/\"\n";

    private static readonly byte[] Body = Encoding.Latin1.GetBytes("Zoë \"7\"\r\nend");

    private static readonly string[] Headers =
    [
        "Set-Cookie: sid=old; Secure",
        "Set-Cookie: sid=made-up-session; httponly; SameSite=None; SameSite=Lax; Path=/App; Domain=.Shop.example",
        "Set-Cookie: n=7; Comment=Secure",
        "X-Count: 12",
    ];

    [Theory]
    [InlineData("time is under 60 seconds")]
    [InlineData("time should be less than 60000ms")]
    [InlineData("body is not empty")]
    [InlineData("text is:\n```\nZoë \"7\"\nend\n```")]
    [InlineData("text is not \"Zoë\"")]
    [InlineData("text contains \"ë \\\"7\"")]
    [InlineData("text does not contain \"zoë\"")]
    [InlineData("text matches \"regex:Zo\"")]
    [InlineData("bytes equal the file \"same.bin\"")]
    [InlineData("bytes should equal the file \"same.bin\"")]
    [InlineData("header \"content-type\" contains \"plain\"")]
    [InlineData("header \"X-Count\" contains \"1\"")]
    [InlineData("header \"X-Count\" does not contain \"3\"")]
    [InlineData("header \"X-Count\" is not \"1\"")]
    [InlineData("header \"X-Count\" is present")]
    [InlineData("cookie \"sid\" is \"made-up-session\"")]
    [InlineData("cookie \"n\" matches \"int:7:7\"")]
    [InlineData("cookie \"n\" is present")]
    [InlineData("cookie \"id\" is absent")]
    [InlineData("cookie \"sid\" has \"HttpOnly; samesite=lax; Path\"")]
    [InlineData("cookie \"sid\" has \"Domain=shop.example\"")]
    [InlineData("cookie \"sid\" does not have \"Secure\"")]
    public Task This_holds(string check) => IsSilent(Checking(check));

    [Theory]
    [InlineData("time is under 0.001 ms", "time to be under 0.001 ms, but it took")]
    [InlineData("body is empty", "body to be empty, but it has 12 bytes")]
    [InlineData("text is \"Zoë \"7\"\"", "at line 1, column 8 it has \"\\r\" in place of the end of the text")]
    [InlineData("text is:\n```\nZoë \"7\"\nand\n```", "at line 2, column 1 it has \"e\" in place of \"a\"")]
    [InlineData("text contains \"Z.\"", "text to contain \"Z.\", but it does not")]
    [InlineData("text does not contain \"end\"", "text not to contain \"end\", but it does")]
    [InlineData("text matches \"regex:end\"", "but it does not")]
    [InlineData("bytes equal the file \"utf8.txt\"", "at offset 2 it has 0xEB in place of 0xC3. The file has 13 bytes")]
    [InlineData("bytes equal the file \"short.bin\"", "at offset 11 it has 0x64 in place of the end")]
    [InlineData("header \"Gone\" does not contain \"a\"", "but there is none")]
    [InlineData("header \"Gone\" is not \"a\"", "but there is none")]
    [InlineData("header \"X-Count\" is not \"12\"", "not to be \"12\", but it is")]
    [InlineData("cookie \"sid\" is \"old\"", "sid=***; httponly")]
    [InlineData("cookie \"SID\" is present", "but there is none")]
    [InlineData("cookie \"n\" is absent", "to be absent, but it is not")]
    [InlineData("cookie \"gone\" is not \"a\"", "but there is none")]
    [InlineData("cookie \"gone\" does not have \"Secure\"", "but there is none")]
    [InlineData("cookie \"n\" has \"Secure\"", "but it lacks Secure")]
    [InlineData("cookie \"sid\" has \"HttpOnly; Secure\"", "but it lacks Secure")]
    [InlineData("cookie \"sid\" has \"SameSite=None\"", "but it lacks SameSite=None")]
    [InlineData("cookie \"sid\" has \"Path=/app\"", "but it lacks Path=/app")]
    [InlineData("cookie \"sid\" does not have \"Secure; HttpOnly\"", "but it has HttpOnly")]
    public async Task This_fails(string check, string words)
    {
        var message = await Fails(Checking(check));

        Assert.Contains(words, message);
        Assert.DoesNotContain("made-up-session", message);
    }

    [Theory]
    [InlineData("time is under 1,5 s", "written with a point")]
    [InlineData("text contains \"\"", "every text contains that")]
    [InlineData("cookie \"sid\" has \"\"", "names no attribute")]
    [InlineData("bytes equal the file \"gone.bin\"", "gone.bin")]
    public async Task This_is_refused(string check, string cause) =>
        Assert.Contains(cause, await Refuses(Checking(check)));

    [Theory]
    [InlineData("cookie \"SID\" is absent", "there is a cookie \"sid\"")]
    [InlineData("cookie \"sid\" does not have \"HtpOnly\"", "Did you mean \"HttpOnly\"?")]
    public async Task This_warns(string check, string doubt) => Assert.Contains(doubt, await Warns(Checking(check)));

    [Fact]
    public async Task Bytes_that_are_no_text_do_not_satisfy_a_negation()
    {
        Use(new Server(Body, contentType: "text/plain"));
        Assert.Contains("is not valid text", await Refuses($"{Get}Then the response text does not contain \"x\""));
    }

    [Theory]
    [InlineData("", "body is not empty")]
    [InlineData(" ", "body is empty")]
    [InlineData("null", "body is empty")]
    public Task Only_no_bytes_are_empty(string body, string check)
    {
        Use(new Server(body));
        return Fails($"{Get}Then the response {check}");
    }

    [Fact]
    public async Task A_response_that_no_step_sent_has_no_time()
    {
        Before = api => api.SetResponse(new HttpResponseMessage());
        Assert.Contains("its time is not known", await Refuses("Then the response time is under 1 second"));
    }

    [Fact]
    public async Task A_cookie_that_a_redirect_set_can_be_remembered()
    {
        Use(new Server(context => context.Request.Path.Value switch
        {
            "/" => Server.Answer(context, "", 302, "Location: /home", "Set-Cookie: xsrf=a%3D"),
            _ => Server.Answer(context, "{}"),
        }));

        await Passes($"""
            {Get}And I remember the cookie "xsrf" as "v"
            Then the remembered "v" at "$" is "a%3D"
            """);
        var message = await Fails($"{Get}Then the response cookie \"xsrf\" is present");
        Assert.Contains("redirects are not followed", message);
        Assert.Contains("Did you mean \"xsrf\"?", await Refuses($"{Get}And I remember the cookie \"xsfr\" as \"v\""));
    }

    private string Checking(string check)
    {
        Use(new Server(Body, contentType: "text/plain; charset=iso-8859-1", headers: Headers));
        File.WriteAllBytes(Folder.PathOf("same.bin"), Body);
        File.WriteAllBytes(Folder.PathOf("short.bin"), Body[..^1]);
        Folder.Write("utf8.txt", Encoding.Latin1.GetString(Body));
        return $"{Get}Then the response {check}";
    }
}
