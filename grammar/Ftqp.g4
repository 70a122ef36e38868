// The .ftqp language. After a change, run: python tools/generate_parser.py
grammar Ftqp;

// TIMES stands between a number and a name or '(' on the same line, as in 2t1. The token
// stream inserts it, and a ';' after a '}' that the next statement follows directly.
//
// The others come from the scanner alone. Each stands for text that these rules accept:
// STATEMENTS for whole statements, and DEFINITIONS for whole defs.
tokens { TIMES, STATEMENTS, DEFINITIONS }

unit           : (declaration | DEFINITIONS | ';')* EOF ;
loneStatement  : composition ';'? EOF ;
loneExpression : expression EOF ;

declaration
    : 'include' STRING ';'                                                  # include
    | 'param' name '=' expression ';'                                       # param
    | 'hardware' name '=' record                                            # hardware
    | 'qecc' name family? 'using' name '=' record                           # scheme
    | 'qecc' name family? '=' schemeUse ('with' record)?                    # derivedScheme
    | ('def' | 'factory') name '(' parameters? ')' makes? block             # definition
    | 'program' name? block                                                 # program
    ;

family     : '(' (name (',' name)*)? ')' ;
schemeUse  : name ('(' expressions? ')')? ;
parameters : parameter (',' parameter)* ','? ;
parameter  : name (':' name)? ;
makes      : 'makes' output (',' output)* ;
output     : name ('-' name)? ('(' NUMBER (',' NUMBER)* ')')? ;

record : '{' (field (',' field)* ','?)? '}' ;
field  : key ':' value ;
key    : name | STRING | '[' '[' name ',' name ',' name ']' ']' ;
value  : record | '[' (value (',' value)* ','?)? ']' | STRING | expression ;

block       : '{' sequence '}' ;
sequence    : STATEMENTS* composition? (';' STATEMENTS* composition?)* ;
composition : statement (('||' | 'parallel') statement)* ;

statement
    : 'skip'                                                                # skip
    | ('prepare' | 'reset') '(' operands ')'                                # prepare
    | 'release' '(' operands ')'                                            # release
    | 'logical' name index? (':=' | '=') 'new' ('like' operand | schemeUse) block?  # allocate
    | 'call' name '(' arguments? ')'                                        # call
    | 'if' guard 'then' composition (';'? 'else' composition)?              # conditional
    | 'retry' 'if' (measurement | condition)                                # retry
    | 'bit' name (':=' | '=') measurement                                   # bit
    | 'repeat' expression block                                             # repeat
    | 'repeat' block ';'? 'until' expression                                # repeatUntil
    | 'parallel'? 'for' name 'in' expression '..' expression block          # loop
    | 'map' name '[' operands ']'                                           # map
    | 'xor' STRING 'into' name index* '[' expression ':' expression ']'     # xor
    | name '[' operands ']'                                                 # operation
    | block                                                                 # braces
    | '(' sequence ')'                                                      # parentheses
    ;

guard       : measurement (';' sequence)? | condition ';'? ;
measurement : name '(' (name | STRING) ')' '[' operands ']' ;
operands    : operand (',' operand)* ','? ;
operand     : name index* ;
index       : '[' expression ']' ;
arguments   : argument (',' argument)* ','? ;
argument    : operand | STRING | expression ;

condition   : parity ('|' parity)* ;
parity      : conjunction ('^' conjunction)* ;
conjunction : negation ('&' negation)* ;
negation    : '!' negation | name | '(' condition ')' ;

expressions : expression (',' expression)* ','? ;
expression  : term (('+' | '-') term)* ;
term        : factor (('*' | '/' | '%' | TIMES) factor)* ;
factor      : ('+' | '-') factor | atom (('^' | '**') factor)? ;
atom
    : NUMBER                                                                # number
    | name ('(' (entry (',' entry)* ','?)? ')')?                            # named
    | '(' expression ')'                                                    # nested
    ;
entry       : expression (':' expression)? ;

// These keywords are also names.
name
    : NAME | 'bit' | 'else' | 'factory' | 'for' | 'in' | 'include' | 'into' | 'like' | 'makes'
    | 'map' | 'param' | 'prepare' | 'repeat' | 'reset' | 'retry' | 'until' | 'with' | 'xor'
    ;

NAME    : LETTER (LETTER | [0-9])* ;
NUMBER  : ([0-9]+ ('.' [0-9]+)? | '.' [0-9]+) EXPONENT? | [0-9]+ '.' EXPONENT ;
STRING  : '"' ~["\n]* '"' | '\'' ~['\n]* '\'' ;
COMMENT : (('//' | '#') ~[\n]* | '/*' .*? '*/') -> skip ;
SPACE   : [ \t\n]+ -> skip ;
STRAY   : . ;

// The front end refuses, before parsing, non-ASCII characters that no name can hold.
fragment LETTER   : [A-Za-z_\u0080-\u{10FFFF}] ;
fragment EXPONENT : [eE] [+-]? [0-9]+ ;
