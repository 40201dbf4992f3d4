using JsonLite.Documents;

namespace JsonLite.Cli.Output;

/// <summary>Asks a person questions.</summary>
internal sealed class Prompt(TextWriter questions, TextReader answers)
{
    /// <summary>The terminal's prompt, or null if no person could see a question and answer it.</summary>
    public static Prompt? OfTerminal()
    {
        if (Console.IsInputRedirected || Console.IsOutputRedirected)
        {
            return null;
        }

        return new Prompt(Console.Out, Console.In);
    }

    /// <summary>Anything but yes is a no.</summary>
    public bool Confirm(string question)
    {
        questions.Write($"{JsonText.Printable(question)} [y/N] ");
        return answers.ReadLine()?.Trim().ToUpperInvariant() is "Y" or "YES";
    }
}
