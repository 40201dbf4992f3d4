using System.Reflection;
using System.Reflection.Emit;
using System.Text;
using System.Text.Json.Serialization;
using JsonLite.Objects;

namespace JsonLite.Tests.Objects;

public class PrivateStateTests
{
    private static readonly Dictionary<string, (object Value, string Json)> Ordinary = new()
    {
        ["field of another name"] = (new Renamed<string>("a"), """{"title":"a"}"""),
        ["public field behind a property"] = (new OpenField(), """{"value":3}"""),
        ["list behind an iterator"] = (new Iterated([1, 2]), """{"lines":[1,2],"total":3}"""),
        ["field behind an override"] = (new Square(2), """{"area":4}"""),
        ["list behind an ignored property"] = (new Aggregate(), """{"id":7}"""),
        ["parts that make a whole"] = (new Period(new DateOnly(2020, 3, 1)), """{"year":2020,"month":3}"""),
        ["text split into a list"] = (new Tagged("a,b"), """{"tags":["a","b"]}"""),
        ["bag of values"] = (new Bagged(), """{"on":true}"""),
        ["cached values"] = (new Person("Ada").Used(), """{"name":"Ada"}"""),
        ["note of a setter"] = (new Generated { Name = "a" }, """{"name":"a"}"""),
        ["services and a lock"] = (new Served(), """{"id":1}"""),
        ["proxy of a class"] = (ProxyOfBlog(), """{"title":"News"}"""),
        ["proxy of a class as a member"] = (new Holder<Blog>(ProxyOfBlog()), """{"item":{"title":"News"}}"""),
        ["proxy of an interface"] = (
            new Holder<IPriced>(DispatchProxy.Create<IPriced, Stub>()), """{"item":{"price":4}}"""),
        ["class of .NET"] = (
            new System.Net.Mail.MailAddress("a@b.example"),
            """{"displayName":"","user":"a","host":"b.example","address":"a@b.example"}"""),
        ["surrogate pair"] = (new Dictionary<char, string> { ['a'] = "😀" }, """{"a":"\uD83D\uDE00"}"""),
    };

    private static readonly Dictionary<string, (object Value, string Advice)> Lossy = new()
    {
        ["field that no getter reads"] = (new Employee("Ada", 5), "keeps \"salary\" private"),
        ["end of a text"] = (new MaskedCard("4111222233334444"), "keeps \"number\" private"),
        ["total of a list"] = (new Basket([1, 2]), "keeps \"prices\" private"),
        ["size of an array"] = (new Shelf([1, 2]), "keeps \"books\" private"),
        ["wrapper of .NET"] = ((FormattableString)$"a{1}", "keeps \"_arguments\" private"),
        ["rounded number"] = (new Weight(1.2m), "keeps \"kilos\" private"),
        ["record behind an interface"] = (new Till(new Card("1111")), "keeps \"_payment\" private"),
        ["page as an item"] = (new List<IEnumerable<int>> { new PageOf<int>() }, "Only its items"),
        ["page as a value"] = (new Dictionary<int, List<int>> { [1] = new PageOf<int>() }, "Only its items"),
        ["list with a second list"] = (new Batch(), "Only its items"),
        ["half of a pair"] = (new { Text = "a\uD83D" }, "U+D83D"),
        ["half of a pair as a character"] = (new[] { '\uDE00' }, "U+DE00"),
        ["half of a pair in a key"] = (new Dictionary<string, int> { ["\uD83Da"] = 1 }, "U+D83D"),
    };

    public static TheoryData<string> OrdinaryKinds => [.. Ordinary.Keys];

    public static TheoryData<string> LossyKinds => [.. Lossy.Keys];

    [Theory]
    [MemberData(nameof(OrdinaryKinds))]
    public void An_object_whose_JSON_shows_its_data_is_written_without_a_warning(string kind)
    {
        var written = ObjectJson.Write(Ordinary[kind].Value);

        Assert.Equal(Ordinary[kind].Json, Encoding.UTF8.GetString(written.Bytes));
        Assert.Empty(written.Warnings);
    }

    [Theory]
    [MemberData(nameof(LossyKinds))]
    public void An_object_whose_JSON_shows_only_some_of_its_data_is_refused(string kind)
    {
        var (value, advice) = Lossy[kind];

        Assert.Contains(advice, Assert.Throws<JsonLiteException>(() => ObjectJson.Write(value)).Message);
    }

    // An ORM derives such a class at run time, and keeps its own state there.
    private static Blog ProxyOfBlog()
    {
        var assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Proxies"), AssemblyBuilderAccess.Run);
        var module = assembly.DefineDynamicModule("Proxies");
        var builder = module.DefineType("BlogProxy", TypeAttributes.Public, typeof(Blog));
        builder.DefineField("__target", typeof(object), FieldAttributes.Public);
        return (Blog)Activator.CreateInstance(builder.CreateType());
    }

    public class Blog
    {
        public virtual string Title { get; set; } = "News";
    }

    public class Stub : DispatchProxy
    {
        public Stub Self => this;

        protected override object Invoke(MethodInfo targetMethod, object[] args) => 4;
    }

    private sealed class Renamed<T>(T text)
    {
        private readonly T _text = text;

        public T Title => Read();

        private T Read() => _text;
    }

    private sealed class OpenField
    {
        public int Raw = 3;

        public int Value => Raw;
    }

    private sealed class Iterated(List<int> items)
    {
        public IEnumerable<int> Lines
        {
            get
            {
                foreach (var item in items)
                {
                    yield return item;
                }
            }
        }

        public int Total => items.Sum();
    }

    private abstract class Shape
    {
        public int Area => Measure();

        protected abstract int Measure();
    }

    private sealed class Square(int side) : Shape
    {
        protected override int Measure() => side * side;
    }

    private sealed class Aggregate
    {
        private readonly List<string> _events = ["created"];

        public int Id { get; } = 7;

        [JsonIgnore]
        public IReadOnlyList<string> DomainEvents => _events.AsReadOnly();
    }

    private sealed class Period(DateOnly start)
    {
        public int Year => start.Year;

        public int Month => start.Month;
    }

    private sealed class Tagged(string joined)
    {
        public string[] Tags => joined.Split(',');
    }

    private sealed class Bagged
    {
        private readonly Dictionary<string, object> _values = new() { ["on"] = true };

        public bool On => (bool)_values["on"];
    }

    private sealed class Person(string name)
    {
        private readonly string _upper = name.ToUpperInvariant();
        private string _greeting;

        public string Name { get; } = name;

        public Person Used()
        {
            Assert.NotEmpty(ToString());
            return this;
        }

        public override string ToString() => _greeting ??= $"Hello {_upper}";
    }

    private sealed class Generated
    {
        private bool _flagName;

        public string Name
        {
            get;
            set
            {
                field = value;
                _flagName = true;
            }
        }

        public bool ShouldSerializeName() => _flagName;
    }

    private sealed class FileLogger;

    private sealed class Served
    {
        private readonly object _padlock = new();
        private readonly FileLogger _log = new();
        private readonly HashSet<string> _changed = [];
        private readonly IFormatProvider _culture = System.Globalization.CultureInfo.InvariantCulture;

        public int Id { get; set; } = 1;

        public override string ToString() => string.Create(_culture, $"{_padlock} {_log} {_changed}");
    }

    private sealed class Employee(string name, int salary)
    {
        public string Name { get; } = name;

        public string Greeting => $"Hello {Name}";

        public int Pay() => salary;
    }

    private sealed class MaskedCard(string number)
    {
        public string Last4 => number[^4..];
    }

    private sealed class Basket(List<int> prices)
    {
        public int Total => prices.Sum();
    }

    private sealed class Shelf(int[] books)
    {
        public int BookCount => books.Length;
    }

    private sealed class Weight(decimal kilos)
    {
        public decimal Rounded => Math.Round(kilos);
    }

    private sealed class Till(IPayment payment)
    {
        private readonly IPayment _payment = payment;

        public int Number { get; set; }

        public IPayment Open() => _payment;
    }

    private sealed class Batch : List<int>
    {
        public List<string> Errors { get; } = ["late"];
    }
}
