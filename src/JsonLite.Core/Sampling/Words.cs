namespace JsonLite.Sampling;

/// <summary>Makes up words, names and other everyday text.</summary>
internal static class Words
{
    private static readonly string[] PlainWords =
    [
        "amber", "birch", "cedar", "delta", "ember", "fern", "grove", "harbor", "iris",
        "jade", "kite", "lemon", "maple", "north", "olive", "pearl", "river", "stone",
    ];

    private static readonly string[] FirstNames =
        ["Ada", "Ben", "Chen", "Dara", "Elif", "Femi", "Gita", "Hugo", "Ines", "Jon", "Kira", "Luis"];

    private static readonly string[] LastNames =
        ["Adams", "Berg", "Costa", "Diaz", "Evans", "Fischer", "Gupta", "Haddad", "Ito", "Jensen", "Kim", "Novak"];

    private static readonly string[] Cities = ["Berlin", "Lagos", "Lima", "Osaka", "Oslo", "Pune", "Toronto"];
    private static readonly string[] Countries = ["BR", "CA", "DE", "FR", "IN", "JP", "US"];
    private static readonly string[] Currencies = ["CHF", "EUR", "GBP", "JPY", "USD"];

    public static string Word(Dice dice) => dice.Pick(PlainWords);

    public static string Phrase(Dice dice) => $"{Word(dice)} {Word(dice)} {Word(dice)}";

    public static string FirstName(Dice dice) => dice.Pick(FirstNames);

    public static string LastName(Dice dice) => dice.Pick(LastNames);

    public static string FullName(Dice dice) => $"{FirstName(dice)} {LastName(dice)}";

    public static string Login(Dice dice) => $"{FirstName(dice)}.{LastName(dice)}".ToLowerInvariant();

    public static string City(Dice dice) => dice.Pick(Cities);

    public static string Country(Dice dice) => dice.Pick(Countries);

    public static string Currency(Dice dice) => dice.Pick(Currencies);

    /// <summary>Makes a number from 555-0100 to 555-0199, which North America reserves for fiction.</summary>
    public static string Phone(Dice dice)
    {
        var line = dice.Between(100, 199);
        return $"+1202555{line:0000}";
    }

    public static string Street(Dice dice)
    {
        var houseNumber = dice.Between(1, 199);
        return $"{houseNumber} {LastName(dice)} Street";
    }

    public static string Postcode(Dice dice)
    {
        var fiveDigits = dice.Between(10_000, 99_999);
        return $"{fiveDigits}";
    }
}
