using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;

namespace JsonLite.Objects;

/// <summary>Reads from a method's compiled code which fields and methods it names.</summary>
internal static class Instructions
{
    private const byte FirstOfTwoBytes = 0xFE;

    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes)
        .GetFields()
        .Select(field => field.GetValue(obj: null))
        .OfType<OpCode>()
        .ToDictionary(opCode => opCode.Value);

    /// <summary>Gives the fields and methods in their order, but not the fields that are only assigned to.</summary>
    public static IEnumerable<MemberInfo> MembersUsedBy(MethodBase method) =>
        MembersIn(method, opCode => opCode != OpCodes.Stfld);

    public static IEnumerable<FieldInfo> FieldsAssignedBy(MethodBase method) =>
        MembersIn(method, opCode => opCode == OpCodes.Stfld).OfType<FieldInfo>();

    private static IEnumerable<MemberInfo> MembersIn(MethodBase method, Func<OpCode, bool> isWanted)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var at = 0;
        while (at < code.Length)
        {
            var opCode = OpCodeAt(code, at);
            at += opCode.Size;

            var namesMember = opCode.OperandType is OperandType.InlineField or OperandType.InlineMethod;
            if (namesMember && isWanted(opCode))
            {
                yield return Resolve(method, token: IntegerAt(code, at));
            }

            at += SizeOfOperand(opCode.OperandType, code, at);
        }
    }

    private static OpCode OpCodeAt(byte[] code, int at)
    {
        if (code[at] == FirstOfTwoBytes)
        {
            return OpCodesByValue[BinaryPrimitives.ReadInt16BigEndian(code.AsSpan(at))];
        }

        return OpCodesByValue[code[at]];
    }

    private static int IntegerAt(byte[] code, int at) => BinaryPrimitives.ReadInt32LittleEndian(code.AsSpan(at));

    private static MemberInfo Resolve(MethodBase method, int token)
    {
        var ofType = method.DeclaringType?.GetGenericArguments();
        var ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : [];
        return method.Module.ResolveMember(token, ofType, ofMethod)!;
    }

    private static int SizeOfOperand(OperandType type, byte[] code, int at) => type switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => sizeof(byte),
        OperandType.InlineVar => sizeof(short),
        OperandType.InlineBrTarget or OperandType.InlineI or OperandType.ShortInlineR => sizeof(int),
        OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineSig => sizeof(int),
        OperandType.InlineString or OperandType.InlineTok or OperandType.InlineType => sizeof(int),
        OperandType.InlineI8 or OperandType.InlineR => sizeof(long),
        OperandType.InlineSwitch => sizeof(int) * (1 + IntegerAt(code, at)),
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };
}
