using System.Text;

namespace JsonLite.Tests.Steps;

public class StepsFileEncodingTests : StepTest
{
    [Theory]
    [InlineData(new byte[] { 0xFF, 0xD8, 0x00, 0x80 })]
    [InlineData(new byte[] { 0xFF, 0xFE, 0x00, 0xD8 })]
    [InlineData(new byte[] { 0x00, 0x00, 0x3A, 0x00 })]
    public async Task A_file_that_is_not_text_leaves_the_other_steps_working(byte[] bytes)
    {
        Respond("1");
        Folder.Write("Drawing.steps", bytes);

        await Passes("Then the response at \"$\" is 1");
    }

    [Fact]
    public async Task A_step_of_a_file_in_a_code_page_fails_with_that_cause()
    {
        Folder.Write("Shop.steps", Encoding.Latin1.GetBytes("Feature: Shop\nScenario: I visit a café\nGiven x"));

        Assert.StartsWith(
            "The steps file \"Shop.steps\" is not valid Gherkin at line 2, column 24: the byte 0xE9 is not valid UTF-8",
            await Refuses("Given I visit a café"));
    }
}
