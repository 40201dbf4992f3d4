using System.Reflection;
using System.Reflection.Emit;

namespace JsonLite.Tests.Architecture;

/// <summary>
/// Which namespace of an assembly uses which. It reads the compiled code, because a namespace can use its parent
/// without a using line.
/// </summary>
internal sealed class FolderGraph
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null))
        .ToDictionary(code => code.Value);

    // For each folder, the folders that it uses, each with one example.
    private readonly Dictionary<string, Dictionary<string, string>> _uses = [];

    /// <param name="assembly">The assembly to read.</param>
    /// <param name="exempt">A namespace to leave out.</param>
    public FolderGraph(Assembly assembly, string exempt)
    {
        bool IsInFolder(Type type) =>
            type.Assembly == assembly && type.Namespace?.StartsWith("JsonLite") == true && type.Namespace != exempt;

        foreach (var type in assembly.GetTypes().Where(IsInFolder))
        {
            _uses.TryAdd(type.Namespace, []);
            var usedTypes = TypesUsedBy(type).SelectMany(SelfAndArguments).Where(IsInFolder);
            foreach (var used in usedTypes.Where(used => used.Namespace != type.Namespace))
            {
                _uses[type.Namespace].TryAdd(used.Namespace, $"{type.FullName} uses {used.FullName}");
            }
        }
    }

    public IEnumerable<string> Folders => _uses.Keys;

    /// <summary>The shortest chain of uses that leads from one folder to another, or null if there is none.</summary>
    public string Route(string from, string to)
    {
        var waiting = new Queue<(string Folder, string Route)>([(from, "")]);
        HashSet<string> seen = [];
        while (waiting.TryDequeue(out var place))
        {
            foreach (var (next, example) in _uses[place.Folder])
            {
                var route = $"{place.Route}\n{example}";
                if (next == to)
                {
                    return route;
                }

                if (seen.Add(next))
                {
                    waiting.Enqueue((next, route));
                }
            }
        }

        return null;
    }

    private static IEnumerable<Type> SelfAndArguments(Type type)
    {
        if (type.HasElementType)
        {
            return SelfAndArguments(type.GetElementType());
        }

        return type.GenericTypeArguments.SelectMany(SelfAndArguments).Prepend(type);
    }

    private static IEnumerable<Type> TypesUsedBy(Type type)
    {
        List<Type> used = [type.BaseType, .. type.GetInterfaces()];
        used.AddRange(type.GetFields(Declared).Select(field => field.FieldType));
        used.AddRange(type.GetMethods(Declared).Select(method => method.ReturnType));

        MethodBase[] methods = [.. type.GetMethods(Declared), .. type.GetConstructors(Declared)];
        foreach (var method in methods)
        {
            used.AddRange(method.GetParameters().Select(parameter => parameter.ParameterType));
            used.AddRange(MembersUsedBy(method).Select(member => member as Type ?? member.DeclaringType));
        }

        return used.OfType<Type>();
    }

    private static IEnumerable<MemberInfo> MembersUsedBy(MethodBase method)
    {
        const byte TwoBytePrefix = 0xFE;
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var typeArguments = method.DeclaringType.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : [];
        var at = 0;
        while (at < code.Length)
        {
            var value = (short)code[at];
            if (value == TwoBytePrefix)
            {
                value = (short)((value << 8) | code[at + 1]);
            }

            var instruction = OpCodesByValue[value];
            at += instruction.Size;
            if (NamesMember(instruction.OperandType))
            {
                yield return method.Module.ResolveMember(BitConverter.ToInt32(code, at), typeArguments, methodArguments);
            }

            at += OperandSize(instruction.OperandType, code, at);
        }
    }

    private static bool NamesMember(OperandType operand) =>
        operand is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineTok or OperandType.InlineType;

    private static int OperandSize(OperandType operand, byte[] code, int at) => operand switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
        _ => 4,
    };
}
