namespace JsonLite.Tests.Steps;

public class CookieDoubtTests : DoubtTest
{
    public CookieDoubtTests() => Use(new Server(headers: "Set-Cookie: sid=1; HttpOnly; Secure; SameSite=None"));

    [Theory]
    [InlineData("HttpOnly, Secure", "as in the header")]
    [InlineData("HttpOnly\" or \"Secure", "as in the header")]
    [InlineData("SameSite: None", "as in the header")]
    [InlineData("Secure=true", "Write \"Secure\" without a value.")]
    [InlineData("SameSite=Non", "Strict, Lax or None")]
    public async Task An_attribute_that_no_cookie_could_have_is_doubted(string attributes, string remedy) =>
        Assert.Contains(remedy, await Warns(DoesNotHave(attributes)));

    [Theory]
    [InlineData("Domain; Partitioned")]
    [InlineData("samesite=lax")]
    [InlineData("Expires=Thu, 01 Jan 1970 00:00:00 GMT")]
    [InlineData("Comment")]
    public Task An_attribute_that_is_rightly_absent_is_not(string attributes) => IsSilent(DoesNotHave(attributes));

    private static string DoesNotHave(string attributes) =>
        $"When I send a GET request to \"/\"\nThen the response cookie \"sid\" does not have \"{attributes}\"";
}
