namespace JsonLite.Tests.Diagnosis;

public class RenamedKeyTests
{
    [Theory]
    [InlineData("id", "orderId")]
    [InlineData("id", "order_id")]
    [InlineData("id", "OrderID")]
    [InlineData("unitPrice", "price")]
    [InlineData("name", "username")]
    [InlineData("description", "desc")]
    [InlineData("quantity", "qty")]
    [InlineData("msg", "message")]
    public void A_key_that_has_gained_or_lost_a_word_is_renamed(string old, string now) =>
        Assert.Contains("has been renamed", Report(old, now));

    [Theory]
    [InlineData("paid", "unpaid")]
    [InlineData("active", "inactive")]
    [InlineData("id", "valid")]
    [InlineData("age", "page")]
    [InlineData("discount", "count")]
    [InlineData("category", "city")]
    [InlineData("customer", "qty")]
    public void A_key_that_only_ends_in_the_same_letters_is_not(string old, string now) =>
        Assert.DoesNotContain("Likely cause", Report(old, now));

    private static string Report(string old, string now) =>
        JsonDiff.Compare($$"""{"{{old}}": 1}""", $$"""{"{{now}}": 1}""").ToString();
}
