# Generated from Ftqp.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,63,573,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,
        7,33,2,34,7,34,2,35,7,35,1,0,1,0,1,0,5,0,76,8,0,10,0,12,0,79,9,0,
        1,0,1,0,1,1,1,1,3,1,85,8,1,1,1,1,1,1,2,1,2,1,2,1,3,1,3,1,3,1,3,1,
        3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,109,8,3,1,
        3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,119,8,3,1,3,1,3,1,3,1,3,3,3,125,
        8,3,1,3,1,3,1,3,1,3,3,3,131,8,3,1,3,1,3,3,3,135,8,3,1,3,1,3,1,3,
        1,3,3,3,141,8,3,1,3,3,3,144,8,3,1,4,1,4,1,4,1,4,5,4,150,8,4,10,4,
        12,4,153,9,4,3,4,155,8,4,1,4,1,4,1,5,1,5,1,5,3,5,162,8,5,1,5,3,5,
        165,8,5,1,6,1,6,1,6,5,6,170,8,6,10,6,12,6,173,9,6,1,6,3,6,176,8,
        6,1,7,1,7,1,7,3,7,181,8,7,1,8,1,8,1,8,1,8,5,8,187,8,8,10,8,12,8,
        190,9,8,1,9,1,9,1,9,3,9,195,8,9,1,9,1,9,1,9,1,9,5,9,201,8,9,10,9,
        12,9,204,9,9,1,9,3,9,207,8,9,1,10,1,10,1,10,1,10,5,10,213,8,10,10,
        10,12,10,216,9,10,1,10,3,10,219,8,10,3,10,221,8,10,1,10,1,10,1,11,
        1,11,1,11,1,11,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,12,
        1,12,1,12,3,12,241,8,12,1,13,1,13,1,13,1,13,1,13,5,13,248,8,13,10,
        13,12,13,251,9,13,1,13,3,13,254,8,13,3,13,256,8,13,1,13,1,13,1,13,
        3,13,261,8,13,1,14,1,14,1,14,1,14,1,15,5,15,268,8,15,10,15,12,15,
        271,9,15,1,15,3,15,274,8,15,1,15,1,15,5,15,278,8,15,10,15,12,15,
        281,9,15,1,15,3,15,284,8,15,5,15,286,8,15,10,15,12,15,289,9,15,1,
        16,1,16,1,16,5,16,294,8,16,10,16,12,16,297,9,16,1,17,1,17,1,17,1,
        17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,3,17,313,8,
        17,1,17,1,17,1,17,1,17,1,17,3,17,320,8,17,1,17,3,17,323,8,17,1,17,
        1,17,1,17,1,17,3,17,329,8,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        3,17,338,8,17,1,17,1,17,3,17,342,8,17,1,17,1,17,1,17,1,17,3,17,348,
        8,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        3,17,362,8,17,1,17,1,17,1,17,1,17,3,17,368,8,17,1,17,1,17,1,17,1,
        17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,
        17,1,17,1,17,5,17,389,8,17,10,17,12,17,392,9,17,1,17,1,17,1,17,1,
        17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,3,
        17,410,8,17,1,18,1,18,1,18,3,18,415,8,18,1,18,1,18,3,18,419,8,18,
        3,18,421,8,18,1,19,1,19,1,19,1,19,3,19,427,8,19,1,19,1,19,1,19,1,
        19,1,19,1,20,1,20,1,20,5,20,437,8,20,10,20,12,20,440,9,20,1,20,3,
        20,443,8,20,1,21,1,21,5,21,447,8,21,10,21,12,21,450,9,21,1,22,1,
        22,1,22,1,22,1,23,1,23,1,23,5,23,459,8,23,10,23,12,23,462,9,23,1,
        23,3,23,465,8,23,1,24,1,24,1,24,3,24,470,8,24,1,25,1,25,1,25,5,25,
        475,8,25,10,25,12,25,478,9,25,1,26,1,26,1,26,5,26,483,8,26,10,26,
        12,26,486,9,26,1,27,1,27,1,27,5,27,491,8,27,10,27,12,27,494,9,27,
        1,28,1,28,1,28,1,28,1,28,1,28,1,28,3,28,503,8,28,1,29,1,29,1,29,
        5,29,508,8,29,10,29,12,29,511,9,29,1,29,3,29,514,8,29,1,30,1,30,
        1,30,5,30,519,8,30,10,30,12,30,522,9,30,1,31,1,31,1,31,5,31,527,
        8,31,10,31,12,31,530,9,31,1,32,1,32,1,32,1,32,1,32,3,32,537,8,32,
        3,32,539,8,32,1,33,1,33,1,33,1,33,1,33,1,33,5,33,547,8,33,10,33,
        12,33,550,9,33,1,33,3,33,553,8,33,3,33,555,8,33,1,33,3,33,558,8,
        33,1,33,1,33,1,33,1,33,3,33,564,8,33,1,34,1,34,1,34,3,34,569,8,34,
        1,35,1,35,1,35,0,0,36,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,
        32,34,36,38,40,42,44,46,48,50,52,54,56,58,60,62,64,66,68,70,0,8,
        1,0,9,10,1,0,22,23,1,0,25,26,2,0,4,4,29,29,2,0,17,17,50,50,2,0,51,
        53,61,61,2,0,47,47,54,54,9,0,2,3,8,8,10,10,16,16,25,26,31,31,35,
        41,43,45,55,55,634,0,77,1,0,0,0,2,82,1,0,0,0,4,88,1,0,0,0,6,143,
        1,0,0,0,8,145,1,0,0,0,10,158,1,0,0,0,12,166,1,0,0,0,14,177,1,0,0,
        0,16,182,1,0,0,0,18,191,1,0,0,0,20,208,1,0,0,0,22,224,1,0,0,0,24,
        240,1,0,0,0,26,260,1,0,0,0,28,262,1,0,0,0,30,269,1,0,0,0,32,290,
        1,0,0,0,34,409,1,0,0,0,36,420,1,0,0,0,38,422,1,0,0,0,40,433,1,0,
        0,0,42,444,1,0,0,0,44,451,1,0,0,0,46,455,1,0,0,0,48,469,1,0,0,0,
        50,471,1,0,0,0,52,479,1,0,0,0,54,487,1,0,0,0,56,502,1,0,0,0,58,504,
        1,0,0,0,60,515,1,0,0,0,62,523,1,0,0,0,64,538,1,0,0,0,66,563,1,0,
        0,0,68,565,1,0,0,0,70,570,1,0,0,0,72,76,3,6,3,0,73,76,5,63,0,0,74,
        76,5,1,0,0,75,72,1,0,0,0,75,73,1,0,0,0,75,74,1,0,0,0,76,79,1,0,0,
        0,77,75,1,0,0,0,77,78,1,0,0,0,78,80,1,0,0,0,79,77,1,0,0,0,80,81,
        5,0,0,1,81,1,1,0,0,0,82,84,3,32,16,0,83,85,5,1,0,0,84,83,1,0,0,0,
        84,85,1,0,0,0,85,86,1,0,0,0,86,87,5,0,0,1,87,3,1,0,0,0,88,89,3,60,
        30,0,89,90,5,0,0,1,90,5,1,0,0,0,91,92,5,2,0,0,92,93,5,57,0,0,93,
        144,5,1,0,0,94,95,5,3,0,0,95,96,3,70,35,0,96,97,5,4,0,0,97,98,3,
        60,30,0,98,99,5,1,0,0,99,144,1,0,0,0,100,101,5,5,0,0,101,102,3,70,
        35,0,102,103,5,4,0,0,103,104,3,20,10,0,104,144,1,0,0,0,105,106,5,
        6,0,0,106,108,3,70,35,0,107,109,3,8,4,0,108,107,1,0,0,0,108,109,
        1,0,0,0,109,110,1,0,0,0,110,111,5,7,0,0,111,112,3,70,35,0,112,113,
        5,4,0,0,113,114,3,20,10,0,114,144,1,0,0,0,115,116,5,6,0,0,116,118,
        3,70,35,0,117,119,3,8,4,0,118,117,1,0,0,0,118,119,1,0,0,0,119,120,
        1,0,0,0,120,121,5,4,0,0,121,124,3,10,5,0,122,123,5,8,0,0,123,125,
        3,20,10,0,124,122,1,0,0,0,124,125,1,0,0,0,125,144,1,0,0,0,126,127,
        7,0,0,0,127,128,3,70,35,0,128,130,5,11,0,0,129,131,3,12,6,0,130,
        129,1,0,0,0,130,131,1,0,0,0,131,132,1,0,0,0,132,134,5,12,0,0,133,
        135,3,16,8,0,134,133,1,0,0,0,134,135,1,0,0,0,135,136,1,0,0,0,136,
        137,3,28,14,0,137,144,1,0,0,0,138,140,5,13,0,0,139,141,3,70,35,0,
        140,139,1,0,0,0,140,141,1,0,0,0,141,142,1,0,0,0,142,144,3,28,14,
        0,143,91,1,0,0,0,143,94,1,0,0,0,143,100,1,0,0,0,143,105,1,0,0,0,
        143,115,1,0,0,0,143,126,1,0,0,0,143,138,1,0,0,0,144,7,1,0,0,0,145,
        154,5,11,0,0,146,151,3,70,35,0,147,148,5,14,0,0,148,150,3,70,35,
        0,149,147,1,0,0,0,150,153,1,0,0,0,151,149,1,0,0,0,151,152,1,0,0,
        0,152,155,1,0,0,0,153,151,1,0,0,0,154,146,1,0,0,0,154,155,1,0,0,
        0,155,156,1,0,0,0,156,157,5,12,0,0,157,9,1,0,0,0,158,164,3,70,35,
        0,159,161,5,11,0,0,160,162,3,58,29,0,161,160,1,0,0,0,161,162,1,0,
        0,0,162,163,1,0,0,0,163,165,5,12,0,0,164,159,1,0,0,0,164,165,1,0,
        0,0,165,11,1,0,0,0,166,171,3,14,7,0,167,168,5,14,0,0,168,170,3,14,
        7,0,169,167,1,0,0,0,170,173,1,0,0,0,171,169,1,0,0,0,171,172,1,0,
        0,0,172,175,1,0,0,0,173,171,1,0,0,0,174,176,5,14,0,0,175,174,1,0,
        0,0,175,176,1,0,0,0,176,13,1,0,0,0,177,180,3,70,35,0,178,179,5,15,
        0,0,179,181,3,70,35,0,180,178,1,0,0,0,180,181,1,0,0,0,181,15,1,0,
        0,0,182,183,5,16,0,0,183,188,3,18,9,0,184,185,5,14,0,0,185,187,3,
        18,9,0,186,184,1,0,0,0,187,190,1,0,0,0,188,186,1,0,0,0,188,189,1,
        0,0,0,189,17,1,0,0,0,190,188,1,0,0,0,191,194,3,70,35,0,192,193,5,
        17,0,0,193,195,3,70,35,0,194,192,1,0,0,0,194,195,1,0,0,0,195,206,
        1,0,0,0,196,197,5,11,0,0,197,202,5,56,0,0,198,199,5,14,0,0,199,201,
        5,56,0,0,200,198,1,0,0,0,201,204,1,0,0,0,202,200,1,0,0,0,202,203,
        1,0,0,0,203,205,1,0,0,0,204,202,1,0,0,0,205,207,5,12,0,0,206,196,
        1,0,0,0,206,207,1,0,0,0,207,19,1,0,0,0,208,220,5,18,0,0,209,214,
        3,22,11,0,210,211,5,14,0,0,211,213,3,22,11,0,212,210,1,0,0,0,213,
        216,1,0,0,0,214,212,1,0,0,0,214,215,1,0,0,0,215,218,1,0,0,0,216,
        214,1,0,0,0,217,219,5,14,0,0,218,217,1,0,0,0,218,219,1,0,0,0,219,
        221,1,0,0,0,220,209,1,0,0,0,220,221,1,0,0,0,221,222,1,0,0,0,222,
        223,5,19,0,0,223,21,1,0,0,0,224,225,3,24,12,0,225,226,5,15,0,0,226,
        227,3,26,13,0,227,23,1,0,0,0,228,241,3,70,35,0,229,241,5,57,0,0,
        230,231,5,20,0,0,231,232,5,20,0,0,232,233,3,70,35,0,233,234,5,14,
        0,0,234,235,3,70,35,0,235,236,5,14,0,0,236,237,3,70,35,0,237,238,
        5,21,0,0,238,239,5,21,0,0,239,241,1,0,0,0,240,228,1,0,0,0,240,229,
        1,0,0,0,240,230,1,0,0,0,241,25,1,0,0,0,242,261,3,20,10,0,243,255,
        5,20,0,0,244,249,3,26,13,0,245,246,5,14,0,0,246,248,3,26,13,0,247,
        245,1,0,0,0,248,251,1,0,0,0,249,247,1,0,0,0,249,250,1,0,0,0,250,
        253,1,0,0,0,251,249,1,0,0,0,252,254,5,14,0,0,253,252,1,0,0,0,253,
        254,1,0,0,0,254,256,1,0,0,0,255,244,1,0,0,0,255,256,1,0,0,0,256,
        257,1,0,0,0,257,261,5,21,0,0,258,261,5,57,0,0,259,261,3,60,30,0,
        260,242,1,0,0,0,260,243,1,0,0,0,260,258,1,0,0,0,260,259,1,0,0,0,
        261,27,1,0,0,0,262,263,5,18,0,0,263,264,3,30,15,0,264,265,5,19,0,
        0,265,29,1,0,0,0,266,268,5,62,0,0,267,266,1,0,0,0,268,271,1,0,0,
        0,269,267,1,0,0,0,269,270,1,0,0,0,270,273,1,0,0,0,271,269,1,0,0,
        0,272,274,3,32,16,0,273,272,1,0,0,0,273,274,1,0,0,0,274,287,1,0,
        0,0,275,279,5,1,0,0,276,278,5,62,0,0,277,276,1,0,0,0,278,281,1,0,
        0,0,279,277,1,0,0,0,279,280,1,0,0,0,280,283,1,0,0,0,281,279,1,0,
        0,0,282,284,3,32,16,0,283,282,1,0,0,0,283,284,1,0,0,0,284,286,1,
        0,0,0,285,275,1,0,0,0,286,289,1,0,0,0,287,285,1,0,0,0,287,288,1,
        0,0,0,288,31,1,0,0,0,289,287,1,0,0,0,290,295,3,34,17,0,291,292,7,
        1,0,0,292,294,3,34,17,0,293,291,1,0,0,0,294,297,1,0,0,0,295,293,
        1,0,0,0,295,296,1,0,0,0,296,33,1,0,0,0,297,295,1,0,0,0,298,410,5,
        24,0,0,299,300,7,2,0,0,300,301,5,11,0,0,301,302,3,40,20,0,302,303,
        5,12,0,0,303,410,1,0,0,0,304,305,5,27,0,0,305,306,5,11,0,0,306,307,
        3,40,20,0,307,308,5,12,0,0,308,410,1,0,0,0,309,310,5,28,0,0,310,
        312,3,70,35,0,311,313,3,44,22,0,312,311,1,0,0,0,312,313,1,0,0,0,
        313,314,1,0,0,0,314,315,7,3,0,0,315,319,5,30,0,0,316,317,5,31,0,
        0,317,320,3,42,21,0,318,320,3,10,5,0,319,316,1,0,0,0,319,318,1,0,
        0,0,320,322,1,0,0,0,321,323,3,28,14,0,322,321,1,0,0,0,322,323,1,
        0,0,0,323,410,1,0,0,0,324,325,5,32,0,0,325,326,3,70,35,0,326,328,
        5,11,0,0,327,329,3,46,23,0,328,327,1,0,0,0,328,329,1,0,0,0,329,330,
        1,0,0,0,330,331,5,12,0,0,331,410,1,0,0,0,332,333,5,33,0,0,333,334,
        3,36,18,0,334,335,5,34,0,0,335,341,3,32,16,0,336,338,5,1,0,0,337,
        336,1,0,0,0,337,338,1,0,0,0,338,339,1,0,0,0,339,340,5,35,0,0,340,
        342,3,32,16,0,341,337,1,0,0,0,341,342,1,0,0,0,342,410,1,0,0,0,343,
        344,5,36,0,0,344,347,5,33,0,0,345,348,3,38,19,0,346,348,3,50,25,
        0,347,345,1,0,0,0,347,346,1,0,0,0,348,410,1,0,0,0,349,350,5,37,0,
        0,350,351,3,70,35,0,351,352,7,3,0,0,352,353,3,38,19,0,353,410,1,
        0,0,0,354,355,5,38,0,0,355,356,3,60,30,0,356,357,3,28,14,0,357,410,
        1,0,0,0,358,359,5,38,0,0,359,361,3,28,14,0,360,362,5,1,0,0,361,360,
        1,0,0,0,361,362,1,0,0,0,362,363,1,0,0,0,363,364,5,39,0,0,364,365,
        3,60,30,0,365,410,1,0,0,0,366,368,5,23,0,0,367,366,1,0,0,0,367,368,
        1,0,0,0,368,369,1,0,0,0,369,370,5,40,0,0,370,371,3,70,35,0,371,372,
        5,41,0,0,372,373,3,60,30,0,373,374,5,42,0,0,374,375,3,60,30,0,375,
        376,3,28,14,0,376,410,1,0,0,0,377,378,5,43,0,0,378,379,3,70,35,0,
        379,380,5,20,0,0,380,381,3,40,20,0,381,382,5,21,0,0,382,410,1,0,
        0,0,383,384,5,44,0,0,384,385,5,57,0,0,385,386,5,45,0,0,386,390,3,
        70,35,0,387,389,3,44,22,0,388,387,1,0,0,0,389,392,1,0,0,0,390,388,
        1,0,0,0,390,391,1,0,0,0,391,393,1,0,0,0,392,390,1,0,0,0,393,394,
        5,20,0,0,394,395,3,60,30,0,395,396,5,15,0,0,396,397,3,60,30,0,397,
        398,5,21,0,0,398,410,1,0,0,0,399,400,3,70,35,0,400,401,5,20,0,0,
        401,402,3,40,20,0,402,403,5,21,0,0,403,410,1,0,0,0,404,410,3,28,
        14,0,405,406,5,11,0,0,406,407,3,30,15,0,407,408,5,12,0,0,408,410,
        1,0,0,0,409,298,1,0,0,0,409,299,1,0,0,0,409,304,1,0,0,0,409,309,
        1,0,0,0,409,324,1,0,0,0,409,332,1,0,0,0,409,343,1,0,0,0,409,349,
        1,0,0,0,409,354,1,0,0,0,409,358,1,0,0,0,409,367,1,0,0,0,409,377,
        1,0,0,0,409,383,1,0,0,0,409,399,1,0,0,0,409,404,1,0,0,0,409,405,
        1,0,0,0,410,35,1,0,0,0,411,414,3,38,19,0,412,413,5,1,0,0,413,415,
        3,30,15,0,414,412,1,0,0,0,414,415,1,0,0,0,415,421,1,0,0,0,416,418,
        3,50,25,0,417,419,5,1,0,0,418,417,1,0,0,0,418,419,1,0,0,0,419,421,
        1,0,0,0,420,411,1,0,0,0,420,416,1,0,0,0,421,37,1,0,0,0,422,423,3,
        70,35,0,423,426,5,11,0,0,424,427,3,70,35,0,425,427,5,57,0,0,426,
        424,1,0,0,0,426,425,1,0,0,0,427,428,1,0,0,0,428,429,5,12,0,0,429,
        430,5,20,0,0,430,431,3,40,20,0,431,432,5,21,0,0,432,39,1,0,0,0,433,
        438,3,42,21,0,434,435,5,14,0,0,435,437,3,42,21,0,436,434,1,0,0,0,
        437,440,1,0,0,0,438,436,1,0,0,0,438,439,1,0,0,0,439,442,1,0,0,0,
        440,438,1,0,0,0,441,443,5,14,0,0,442,441,1,0,0,0,442,443,1,0,0,0,
        443,41,1,0,0,0,444,448,3,70,35,0,445,447,3,44,22,0,446,445,1,0,0,
        0,447,450,1,0,0,0,448,446,1,0,0,0,448,449,1,0,0,0,449,43,1,0,0,0,
        450,448,1,0,0,0,451,452,5,20,0,0,452,453,3,60,30,0,453,454,5,21,
        0,0,454,45,1,0,0,0,455,460,3,48,24,0,456,457,5,14,0,0,457,459,3,
        48,24,0,458,456,1,0,0,0,459,462,1,0,0,0,460,458,1,0,0,0,460,461,
        1,0,0,0,461,464,1,0,0,0,462,460,1,0,0,0,463,465,5,14,0,0,464,463,
        1,0,0,0,464,465,1,0,0,0,465,47,1,0,0,0,466,470,3,42,21,0,467,470,
        5,57,0,0,468,470,3,60,30,0,469,466,1,0,0,0,469,467,1,0,0,0,469,468,
        1,0,0,0,470,49,1,0,0,0,471,476,3,52,26,0,472,473,5,46,0,0,473,475,
        3,52,26,0,474,472,1,0,0,0,475,478,1,0,0,0,476,474,1,0,0,0,476,477,
        1,0,0,0,477,51,1,0,0,0,478,476,1,0,0,0,479,484,3,54,27,0,480,481,
        5,47,0,0,481,483,3,54,27,0,482,480,1,0,0,0,483,486,1,0,0,0,484,482,
        1,0,0,0,484,485,1,0,0,0,485,53,1,0,0,0,486,484,1,0,0,0,487,492,3,
        56,28,0,488,489,5,48,0,0,489,491,3,56,28,0,490,488,1,0,0,0,491,494,
        1,0,0,0,492,490,1,0,0,0,492,493,1,0,0,0,493,55,1,0,0,0,494,492,1,
        0,0,0,495,496,5,49,0,0,496,503,3,56,28,0,497,503,3,70,35,0,498,499,
        5,11,0,0,499,500,3,50,25,0,500,501,5,12,0,0,501,503,1,0,0,0,502,
        495,1,0,0,0,502,497,1,0,0,0,502,498,1,0,0,0,503,57,1,0,0,0,504,509,
        3,60,30,0,505,506,5,14,0,0,506,508,3,60,30,0,507,505,1,0,0,0,508,
        511,1,0,0,0,509,507,1,0,0,0,509,510,1,0,0,0,510,513,1,0,0,0,511,
        509,1,0,0,0,512,514,5,14,0,0,513,512,1,0,0,0,513,514,1,0,0,0,514,
        59,1,0,0,0,515,520,3,62,31,0,516,517,7,4,0,0,517,519,3,62,31,0,518,
        516,1,0,0,0,519,522,1,0,0,0,520,518,1,0,0,0,520,521,1,0,0,0,521,
        61,1,0,0,0,522,520,1,0,0,0,523,528,3,64,32,0,524,525,7,5,0,0,525,
        527,3,64,32,0,526,524,1,0,0,0,527,530,1,0,0,0,528,526,1,0,0,0,528,
        529,1,0,0,0,529,63,1,0,0,0,530,528,1,0,0,0,531,532,7,4,0,0,532,539,
        3,64,32,0,533,536,3,66,33,0,534,535,7,6,0,0,535,537,3,64,32,0,536,
        534,1,0,0,0,536,537,1,0,0,0,537,539,1,0,0,0,538,531,1,0,0,0,538,
        533,1,0,0,0,539,65,1,0,0,0,540,564,5,56,0,0,541,557,3,70,35,0,542,
        554,5,11,0,0,543,548,3,68,34,0,544,545,5,14,0,0,545,547,3,68,34,
        0,546,544,1,0,0,0,547,550,1,0,0,0,548,546,1,0,0,0,548,549,1,0,0,
        0,549,552,1,0,0,0,550,548,1,0,0,0,551,553,5,14,0,0,552,551,1,0,0,
        0,552,553,1,0,0,0,553,555,1,0,0,0,554,543,1,0,0,0,554,555,1,0,0,
        0,555,556,1,0,0,0,556,558,5,12,0,0,557,542,1,0,0,0,557,558,1,0,0,
        0,558,564,1,0,0,0,559,560,5,11,0,0,560,561,3,60,30,0,561,562,5,12,
        0,0,562,564,1,0,0,0,563,540,1,0,0,0,563,541,1,0,0,0,563,559,1,0,
        0,0,564,67,1,0,0,0,565,568,3,60,30,0,566,567,5,15,0,0,567,569,3,
        60,30,0,568,566,1,0,0,0,568,569,1,0,0,0,569,69,1,0,0,0,570,571,7,
        7,0,0,571,71,1,0,0,0,72,75,77,84,108,118,124,130,134,140,143,151,
        154,161,164,171,175,180,188,194,202,206,214,218,220,240,249,253,
        255,260,269,273,279,283,287,295,312,319,322,328,337,341,347,361,
        367,390,409,414,418,420,426,438,442,448,460,464,469,476,484,492,
        502,509,513,520,528,536,538,548,552,554,557,563,568
    ]

class FtqpParser ( Parser ):

    grammarFileName = "Ftqp.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "';'", "'include'", "'param'", "'='", 
                     "'hardware'", "'qecc'", "'using'", "'with'", "'def'", 
                     "'factory'", "'('", "')'", "'program'", "','", "':'", 
                     "'makes'", "'-'", "'{'", "'}'", "'['", "']'", "'||'", 
                     "'parallel'", "'skip'", "'prepare'", "'reset'", "'release'", 
                     "'logical'", "':='", "'new'", "'like'", "'call'", "'if'", 
                     "'then'", "'else'", "'retry'", "'bit'", "'repeat'", 
                     "'until'", "'for'", "'in'", "'..'", "'map'", "'xor'", 
                     "'into'", "'|'", "'^'", "'&'", "'!'", "'+'", "'*'", 
                     "'/'", "'%'", "'**'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "NAME", "NUMBER", 
                      "STRING", "COMMENT", "SPACE", "STRAY", "TIMES", "STATEMENTS", 
                      "DEFINITIONS" ]

    RULE_unit = 0
    RULE_loneStatement = 1
    RULE_loneExpression = 2
    RULE_declaration = 3
    RULE_family = 4
    RULE_schemeUse = 5
    RULE_parameters = 6
    RULE_parameter = 7
    RULE_makes = 8
    RULE_output = 9
    RULE_record = 10
    RULE_field = 11
    RULE_key = 12
    RULE_value = 13
    RULE_block = 14
    RULE_sequence = 15
    RULE_composition = 16
    RULE_statement = 17
    RULE_guard = 18
    RULE_measurement = 19
    RULE_operands = 20
    RULE_operand = 21
    RULE_index = 22
    RULE_arguments = 23
    RULE_argument = 24
    RULE_condition = 25
    RULE_parity = 26
    RULE_conjunction = 27
    RULE_negation = 28
    RULE_expressions = 29
    RULE_expression = 30
    RULE_term = 31
    RULE_factor = 32
    RULE_atom = 33
    RULE_entry = 34
    RULE_name = 35

    ruleNames =  [ "unit", "loneStatement", "loneExpression", "declaration", 
                   "family", "schemeUse", "parameters", "parameter", "makes", 
                   "output", "record", "field", "key", "value", "block", 
                   "sequence", "composition", "statement", "guard", "measurement", 
                   "operands", "operand", "index", "arguments", "argument", 
                   "condition", "parity", "conjunction", "negation", "expressions", 
                   "expression", "term", "factor", "atom", "entry", "name" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    T__7=8
    T__8=9
    T__9=10
    T__10=11
    T__11=12
    T__12=13
    T__13=14
    T__14=15
    T__15=16
    T__16=17
    T__17=18
    T__18=19
    T__19=20
    T__20=21
    T__21=22
    T__22=23
    T__23=24
    T__24=25
    T__25=26
    T__26=27
    T__27=28
    T__28=29
    T__29=30
    T__30=31
    T__31=32
    T__32=33
    T__33=34
    T__34=35
    T__35=36
    T__36=37
    T__37=38
    T__38=39
    T__39=40
    T__40=41
    T__41=42
    T__42=43
    T__43=44
    T__44=45
    T__45=46
    T__46=47
    T__47=48
    T__48=49
    T__49=50
    T__50=51
    T__51=52
    T__52=53
    T__53=54
    NAME=55
    NUMBER=56
    STRING=57
    COMMENT=58
    SPACE=59
    STRAY=60
    TIMES=61
    STATEMENTS=62
    DEFINITIONS=63

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class UnitContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(FtqpParser.EOF, 0)

        def declaration(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.DeclarationContext)
            else:
                return self.getTypedRuleContext(FtqpParser.DeclarationContext,i)


        def DEFINITIONS(self, i:int=None):
            if i is None:
                return self.getTokens(FtqpParser.DEFINITIONS)
            else:
                return self.getToken(FtqpParser.DEFINITIONS, i)

        def getRuleIndex(self):
            return FtqpParser.RULE_unit




    def unit(self):

        localctx = FtqpParser.UnitContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_unit)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 77
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & -9223372036854765970) != 0):
                self.state = 75
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [2, 3, 5, 6, 9, 10, 13]:
                    self.state = 72
                    self.declaration()
                    pass
                elif token in [63]:
                    self.state = 73
                    self.match(FtqpParser.DEFINITIONS)
                    pass
                elif token in [1]:
                    self.state = 74
                    self.match(FtqpParser.T__0)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 79
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 80
            self.match(FtqpParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LoneStatementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def composition(self):
            return self.getTypedRuleContext(FtqpParser.CompositionContext,0)


        def EOF(self):
            return self.getToken(FtqpParser.EOF, 0)

        def getRuleIndex(self):
            return FtqpParser.RULE_loneStatement




    def loneStatement(self):

        localctx = FtqpParser.LoneStatementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_loneStatement)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 82
            self.composition()
            self.state = 84
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==1:
                self.state = 83
                self.match(FtqpParser.T__0)


            self.state = 86
            self.match(FtqpParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LoneExpressionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def expression(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionContext,0)


        def EOF(self):
            return self.getToken(FtqpParser.EOF, 0)

        def getRuleIndex(self):
            return FtqpParser.RULE_loneExpression




    def loneExpression(self):

        localctx = FtqpParser.LoneExpressionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_loneExpression)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 88
            self.expression()
            self.state = 89
            self.match(FtqpParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DeclarationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return FtqpParser.RULE_declaration

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class DerivedSchemeContext(DeclarationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.DeclarationContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def schemeUse(self):
            return self.getTypedRuleContext(FtqpParser.SchemeUseContext,0)

        def family(self):
            return self.getTypedRuleContext(FtqpParser.FamilyContext,0)

        def record(self):
            return self.getTypedRuleContext(FtqpParser.RecordContext,0)



    class IncludeContext(DeclarationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.DeclarationContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def STRING(self):
            return self.getToken(FtqpParser.STRING, 0)


    class SchemeContext(DeclarationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.DeclarationContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.NameContext)
            else:
                return self.getTypedRuleContext(FtqpParser.NameContext,i)

        def record(self):
            return self.getTypedRuleContext(FtqpParser.RecordContext,0)

        def family(self):
            return self.getTypedRuleContext(FtqpParser.FamilyContext,0)



    class ParamContext(DeclarationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.DeclarationContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def expression(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionContext,0)



    class DefinitionContext(DeclarationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.DeclarationContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def block(self):
            return self.getTypedRuleContext(FtqpParser.BlockContext,0)

        def parameters(self):
            return self.getTypedRuleContext(FtqpParser.ParametersContext,0)

        def makes(self):
            return self.getTypedRuleContext(FtqpParser.MakesContext,0)



    class ProgramContext(DeclarationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.DeclarationContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def block(self):
            return self.getTypedRuleContext(FtqpParser.BlockContext,0)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)



    class HardwareContext(DeclarationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.DeclarationContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def record(self):
            return self.getTypedRuleContext(FtqpParser.RecordContext,0)




    def declaration(self):

        localctx = FtqpParser.DeclarationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_declaration)
        self._la = 0 # Token type
        try:
            self.state = 143
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
            if la_ == 1:
                localctx = FtqpParser.IncludeContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 91
                self.match(FtqpParser.T__1)
                self.state = 92
                self.match(FtqpParser.STRING)
                self.state = 93
                self.match(FtqpParser.T__0)
                pass

            elif la_ == 2:
                localctx = FtqpParser.ParamContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 94
                self.match(FtqpParser.T__2)
                self.state = 95
                self.name()
                self.state = 96
                self.match(FtqpParser.T__3)
                self.state = 97
                self.expression()
                self.state = 98
                self.match(FtqpParser.T__0)
                pass

            elif la_ == 3:
                localctx = FtqpParser.HardwareContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 100
                self.match(FtqpParser.T__4)
                self.state = 101
                self.name()
                self.state = 102
                self.match(FtqpParser.T__3)
                self.state = 103
                self.record()
                pass

            elif la_ == 4:
                localctx = FtqpParser.SchemeContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 105
                self.match(FtqpParser.T__5)
                self.state = 106
                self.name()
                self.state = 108
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 107
                    self.family()


                self.state = 110
                self.match(FtqpParser.T__6)
                self.state = 111
                self.name()
                self.state = 112
                self.match(FtqpParser.T__3)
                self.state = 113
                self.record()
                pass

            elif la_ == 5:
                localctx = FtqpParser.DerivedSchemeContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 115
                self.match(FtqpParser.T__5)
                self.state = 116
                self.name()
                self.state = 118
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 117
                    self.family()


                self.state = 120
                self.match(FtqpParser.T__3)
                self.state = 121
                self.schemeUse()
                self.state = 124
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==8:
                    self.state = 122
                    self.match(FtqpParser.T__7)
                    self.state = 123
                    self.record()


                pass

            elif la_ == 6:
                localctx = FtqpParser.DefinitionContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 126
                _la = self._input.LA(1)
                if not(_la==9 or _la==10):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 127
                self.name()
                self.state = 128
                self.match(FtqpParser.T__10)
                self.state = 130
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36094735605105932) != 0):
                    self.state = 129
                    self.parameters()


                self.state = 132
                self.match(FtqpParser.T__11)
                self.state = 134
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==16:
                    self.state = 133
                    self.makes()


                self.state = 136
                self.block()
                pass

            elif la_ == 7:
                localctx = FtqpParser.ProgramContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 138
                self.match(FtqpParser.T__12)
                self.state = 140
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36094735605105932) != 0):
                    self.state = 139
                    self.name()


                self.state = 142
                self.block()
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FamilyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def name(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.NameContext)
            else:
                return self.getTypedRuleContext(FtqpParser.NameContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_family




    def family(self):

        localctx = FtqpParser.FamilyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_family)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 145
            self.match(FtqpParser.T__10)
            self.state = 154
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36094735605105932) != 0):
                self.state = 146
                self.name()
                self.state = 151
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14:
                    self.state = 147
                    self.match(FtqpParser.T__13)
                    self.state = 148
                    self.name()
                    self.state = 153
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



            self.state = 156
            self.match(FtqpParser.T__11)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SchemeUseContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)


        def expressions(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionsContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_schemeUse




    def schemeUse(self):

        localctx = FtqpParser.SchemeUseContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_schemeUse)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 158
            self.name()
            self.state = 164
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 159
                self.match(FtqpParser.T__10)
                self.state = 161
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 109278229550009612) != 0):
                    self.state = 160
                    self.expressions()


                self.state = 163
                self.match(FtqpParser.T__11)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ParametersContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def parameter(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ParameterContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ParameterContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_parameters




    def parameters(self):

        localctx = FtqpParser.ParametersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_parameters)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 166
            self.parameter()
            self.state = 171
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,14,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 167
                    self.match(FtqpParser.T__13)
                    self.state = 168
                    self.parameter() 
                self.state = 173
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,14,self._ctx)

            self.state = 175
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 174
                self.match(FtqpParser.T__13)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ParameterContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def name(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.NameContext)
            else:
                return self.getTypedRuleContext(FtqpParser.NameContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_parameter




    def parameter(self):

        localctx = FtqpParser.ParameterContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_parameter)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 177
            self.name()
            self.state = 180
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 178
                self.match(FtqpParser.T__14)
                self.state = 179
                self.name()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MakesContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def output(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.OutputContext)
            else:
                return self.getTypedRuleContext(FtqpParser.OutputContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_makes




    def makes(self):

        localctx = FtqpParser.MakesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_makes)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 182
            self.match(FtqpParser.T__15)
            self.state = 183
            self.output()
            self.state = 188
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==14:
                self.state = 184
                self.match(FtqpParser.T__13)
                self.state = 185
                self.output()
                self.state = 190
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class OutputContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def name(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.NameContext)
            else:
                return self.getTypedRuleContext(FtqpParser.NameContext,i)


        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(FtqpParser.NUMBER)
            else:
                return self.getToken(FtqpParser.NUMBER, i)

        def getRuleIndex(self):
            return FtqpParser.RULE_output




    def output(self):

        localctx = FtqpParser.OutputContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_output)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 191
            self.name()
            self.state = 194
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==17:
                self.state = 192
                self.match(FtqpParser.T__16)
                self.state = 193
                self.name()


            self.state = 206
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 196
                self.match(FtqpParser.T__10)
                self.state = 197
                self.match(FtqpParser.NUMBER)
                self.state = 202
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14:
                    self.state = 198
                    self.match(FtqpParser.T__13)
                    self.state = 199
                    self.match(FtqpParser.NUMBER)
                    self.state = 204
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 205
                self.match(FtqpParser.T__11)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RecordContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def field(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.FieldContext)
            else:
                return self.getTypedRuleContext(FtqpParser.FieldContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_record




    def record(self):

        localctx = FtqpParser.RecordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_record)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 208
            self.match(FtqpParser.T__17)
            self.state = 220
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 180209923682010380) != 0):
                self.state = 209
                self.field()
                self.state = 214
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,21,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 210
                        self.match(FtqpParser.T__13)
                        self.state = 211
                        self.field() 
                    self.state = 216
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,21,self._ctx)

                self.state = 218
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==14:
                    self.state = 217
                    self.match(FtqpParser.T__13)




            self.state = 222
            self.match(FtqpParser.T__18)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FieldContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def key(self):
            return self.getTypedRuleContext(FtqpParser.KeyContext,0)


        def value(self):
            return self.getTypedRuleContext(FtqpParser.ValueContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_field




    def field(self):

        localctx = FtqpParser.FieldContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_field)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 224
            self.key()
            self.state = 225
            self.match(FtqpParser.T__14)
            self.state = 226
            self.value()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class KeyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def name(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.NameContext)
            else:
                return self.getTypedRuleContext(FtqpParser.NameContext,i)


        def STRING(self):
            return self.getToken(FtqpParser.STRING, 0)

        def getRuleIndex(self):
            return FtqpParser.RULE_key




    def key(self):

        localctx = FtqpParser.KeyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_key)
        try:
            self.state = 240
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                self.enterOuterAlt(localctx, 1)
                self.state = 228
                self.name()
                pass
            elif token in [57]:
                self.enterOuterAlt(localctx, 2)
                self.state = 229
                self.match(FtqpParser.STRING)
                pass
            elif token in [20]:
                self.enterOuterAlt(localctx, 3)
                self.state = 230
                self.match(FtqpParser.T__19)
                self.state = 231
                self.match(FtqpParser.T__19)
                self.state = 232
                self.name()
                self.state = 233
                self.match(FtqpParser.T__13)
                self.state = 234
                self.name()
                self.state = 235
                self.match(FtqpParser.T__13)
                self.state = 236
                self.name()
                self.state = 237
                self.match(FtqpParser.T__20)
                self.state = 238
                self.match(FtqpParser.T__20)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ValueContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def record(self):
            return self.getTypedRuleContext(FtqpParser.RecordContext,0)


        def value(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ValueContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ValueContext,i)


        def STRING(self):
            return self.getToken(FtqpParser.STRING, 0)

        def expression(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_value




    def value(self):

        localctx = FtqpParser.ValueContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_value)
        self._la = 0 # Token type
        try:
            self.state = 260
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [18]:
                self.enterOuterAlt(localctx, 1)
                self.state = 242
                self.record()
                pass
            elif token in [20]:
                self.enterOuterAlt(localctx, 2)
                self.state = 243
                self.match(FtqpParser.T__19)
                self.state = 255
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 253393417627176204) != 0):
                    self.state = 244
                    self.value()
                    self.state = 249
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,25,self._ctx)
                    while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                        if _alt==1:
                            self.state = 245
                            self.match(FtqpParser.T__13)
                            self.state = 246
                            self.value() 
                        self.state = 251
                        self._errHandler.sync(self)
                        _alt = self._interp.adaptivePredict(self._input,25,self._ctx)

                    self.state = 253
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 252
                        self.match(FtqpParser.T__13)




                self.state = 257
                self.match(FtqpParser.T__20)
                pass
            elif token in [57]:
                self.enterOuterAlt(localctx, 3)
                self.state = 258
                self.match(FtqpParser.STRING)
                pass
            elif token in [2, 3, 8, 10, 11, 16, 17, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 50, 55, 56]:
                self.enterOuterAlt(localctx, 4)
                self.state = 259
                self.expression()
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BlockContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def sequence(self):
            return self.getTypedRuleContext(FtqpParser.SequenceContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_block




    def block(self):

        localctx = FtqpParser.BlockContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_block)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 262
            self.match(FtqpParser.T__17)
            self.state = 263
            self.sequence()
            self.state = 264
            self.match(FtqpParser.T__18)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SequenceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def STATEMENTS(self, i:int=None):
            if i is None:
                return self.getTokens(FtqpParser.STATEMENTS)
            else:
                return self.getToken(FtqpParser.STATEMENTS, i)

        def composition(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.CompositionContext)
            else:
                return self.getTypedRuleContext(FtqpParser.CompositionContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_sequence




    def sequence(self):

        localctx = FtqpParser.SequenceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_sequence)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 269
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==62:
                self.state = 266
                self.match(FtqpParser.STATEMENTS)
                self.state = 271
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 273
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36094748918091020) != 0):
                self.state = 272
                self.composition()


            self.state = 287
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 275
                self.match(FtqpParser.T__0)
                self.state = 279
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==62:
                    self.state = 276
                    self.match(FtqpParser.STATEMENTS)
                    self.state = 281
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 283
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36094748918091020) != 0):
                    self.state = 282
                    self.composition()


                self.state = 289
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class CompositionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def statement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.StatementContext)
            else:
                return self.getTypedRuleContext(FtqpParser.StatementContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_composition




    def composition(self):

        localctx = FtqpParser.CompositionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_composition)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 290
            self.statement()
            self.state = 295
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,34,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 291
                    _la = self._input.LA(1)
                    if not(_la==22 or _la==23):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 292
                    self.statement() 
                self.state = 297
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,34,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StatementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return FtqpParser.RULE_statement

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class PrepareContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def operands(self):
            return self.getTypedRuleContext(FtqpParser.OperandsContext,0)



    class ParenthesesContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def sequence(self):
            return self.getTypedRuleContext(FtqpParser.SequenceContext,0)



    class ConditionalContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def guard(self):
            return self.getTypedRuleContext(FtqpParser.GuardContext,0)

        def composition(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.CompositionContext)
            else:
                return self.getTypedRuleContext(FtqpParser.CompositionContext,i)



    class ReleaseContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def operands(self):
            return self.getTypedRuleContext(FtqpParser.OperandsContext,0)



    class SkipContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class RepeatUntilContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def block(self):
            return self.getTypedRuleContext(FtqpParser.BlockContext,0)

        def expression(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionContext,0)



    class BitContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def measurement(self):
            return self.getTypedRuleContext(FtqpParser.MeasurementContext,0)



    class BracesContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def block(self):
            return self.getTypedRuleContext(FtqpParser.BlockContext,0)



    class CallContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def arguments(self):
            return self.getTypedRuleContext(FtqpParser.ArgumentsContext,0)



    class AllocateContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def operand(self):
            return self.getTypedRuleContext(FtqpParser.OperandContext,0)

        def schemeUse(self):
            return self.getTypedRuleContext(FtqpParser.SchemeUseContext,0)

        def index(self):
            return self.getTypedRuleContext(FtqpParser.IndexContext,0)

        def block(self):
            return self.getTypedRuleContext(FtqpParser.BlockContext,0)



    class LoopContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ExpressionContext,i)

        def block(self):
            return self.getTypedRuleContext(FtqpParser.BlockContext,0)



    class RepeatContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def expression(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionContext,0)

        def block(self):
            return self.getTypedRuleContext(FtqpParser.BlockContext,0)



    class XorContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def STRING(self):
            return self.getToken(FtqpParser.STRING, 0)
        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ExpressionContext,i)

        def index(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.IndexContext)
            else:
                return self.getTypedRuleContext(FtqpParser.IndexContext,i)



    class MapContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def operands(self):
            return self.getTypedRuleContext(FtqpParser.OperandsContext,0)



    class OperationContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def operands(self):
            return self.getTypedRuleContext(FtqpParser.OperandsContext,0)



    class RetryContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def measurement(self):
            return self.getTypedRuleContext(FtqpParser.MeasurementContext,0)

        def condition(self):
            return self.getTypedRuleContext(FtqpParser.ConditionContext,0)




    def statement(self):

        localctx = FtqpParser.StatementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_statement)
        self._la = 0 # Token type
        try:
            self.state = 409
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,45,self._ctx)
            if la_ == 1:
                localctx = FtqpParser.SkipContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 298
                self.match(FtqpParser.T__23)
                pass

            elif la_ == 2:
                localctx = FtqpParser.PrepareContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 299
                _la = self._input.LA(1)
                if not(_la==25 or _la==26):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 300
                self.match(FtqpParser.T__10)
                self.state = 301
                self.operands()
                self.state = 302
                self.match(FtqpParser.T__11)
                pass

            elif la_ == 3:
                localctx = FtqpParser.ReleaseContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 304
                self.match(FtqpParser.T__26)
                self.state = 305
                self.match(FtqpParser.T__10)
                self.state = 306
                self.operands()
                self.state = 307
                self.match(FtqpParser.T__11)
                pass

            elif la_ == 4:
                localctx = FtqpParser.AllocateContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 309
                self.match(FtqpParser.T__27)
                self.state = 310
                self.name()
                self.state = 312
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==20:
                    self.state = 311
                    self.index()


                self.state = 314
                _la = self._input.LA(1)
                if not(_la==4 or _la==29):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 315
                self.match(FtqpParser.T__29)
                self.state = 319
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,36,self._ctx)
                if la_ == 1:
                    self.state = 316
                    self.match(FtqpParser.T__30)
                    self.state = 317
                    self.operand()
                    pass

                elif la_ == 2:
                    self.state = 318
                    self.schemeUse()
                    pass


                self.state = 322
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==18:
                    self.state = 321
                    self.block()


                pass

            elif la_ == 5:
                localctx = FtqpParser.CallContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 324
                self.match(FtqpParser.T__31)
                self.state = 325
                self.name()
                self.state = 326
                self.match(FtqpParser.T__10)
                self.state = 328
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 253393417625865484) != 0):
                    self.state = 327
                    self.arguments()


                self.state = 330
                self.match(FtqpParser.T__11)
                pass

            elif la_ == 6:
                localctx = FtqpParser.ConditionalContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 332
                self.match(FtqpParser.T__32)
                self.state = 333
                self.guard()
                self.state = 334
                self.match(FtqpParser.T__33)
                self.state = 335
                self.composition()
                self.state = 341
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,40,self._ctx)
                if la_ == 1:
                    self.state = 337
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==1:
                        self.state = 336
                        self.match(FtqpParser.T__0)


                    self.state = 339
                    self.match(FtqpParser.T__34)
                    self.state = 340
                    self.composition()


                pass

            elif la_ == 7:
                localctx = FtqpParser.RetryContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 343
                self.match(FtqpParser.T__35)
                self.state = 344
                self.match(FtqpParser.T__32)
                self.state = 347
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,41,self._ctx)
                if la_ == 1:
                    self.state = 345
                    self.measurement()
                    pass

                elif la_ == 2:
                    self.state = 346
                    self.condition()
                    pass


                pass

            elif la_ == 8:
                localctx = FtqpParser.BitContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 349
                self.match(FtqpParser.T__36)
                self.state = 350
                self.name()
                self.state = 351
                _la = self._input.LA(1)
                if not(_la==4 or _la==29):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 352
                self.measurement()
                pass

            elif la_ == 9:
                localctx = FtqpParser.RepeatContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 354
                self.match(FtqpParser.T__37)
                self.state = 355
                self.expression()
                self.state = 356
                self.block()
                pass

            elif la_ == 10:
                localctx = FtqpParser.RepeatUntilContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 358
                self.match(FtqpParser.T__37)
                self.state = 359
                self.block()
                self.state = 361
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 360
                    self.match(FtqpParser.T__0)


                self.state = 363
                self.match(FtqpParser.T__38)
                self.state = 364
                self.expression()
                pass

            elif la_ == 11:
                localctx = FtqpParser.LoopContext(self, localctx)
                self.enterOuterAlt(localctx, 11)
                self.state = 367
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==23:
                    self.state = 366
                    self.match(FtqpParser.T__22)


                self.state = 369
                self.match(FtqpParser.T__39)
                self.state = 370
                self.name()
                self.state = 371
                self.match(FtqpParser.T__40)
                self.state = 372
                self.expression()
                self.state = 373
                self.match(FtqpParser.T__41)
                self.state = 374
                self.expression()
                self.state = 375
                self.block()
                pass

            elif la_ == 12:
                localctx = FtqpParser.MapContext(self, localctx)
                self.enterOuterAlt(localctx, 12)
                self.state = 377
                self.match(FtqpParser.T__42)
                self.state = 378
                self.name()
                self.state = 379
                self.match(FtqpParser.T__19)
                self.state = 380
                self.operands()
                self.state = 381
                self.match(FtqpParser.T__20)
                pass

            elif la_ == 13:
                localctx = FtqpParser.XorContext(self, localctx)
                self.enterOuterAlt(localctx, 13)
                self.state = 383
                self.match(FtqpParser.T__43)
                self.state = 384
                self.match(FtqpParser.STRING)
                self.state = 385
                self.match(FtqpParser.T__44)
                self.state = 386
                self.name()
                self.state = 390
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,44,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 387
                        self.index() 
                    self.state = 392
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,44,self._ctx)

                self.state = 393
                self.match(FtqpParser.T__19)
                self.state = 394
                self.expression()
                self.state = 395
                self.match(FtqpParser.T__14)
                self.state = 396
                self.expression()
                self.state = 397
                self.match(FtqpParser.T__20)
                pass

            elif la_ == 14:
                localctx = FtqpParser.OperationContext(self, localctx)
                self.enterOuterAlt(localctx, 14)
                self.state = 399
                self.name()
                self.state = 400
                self.match(FtqpParser.T__19)
                self.state = 401
                self.operands()
                self.state = 402
                self.match(FtqpParser.T__20)
                pass

            elif la_ == 15:
                localctx = FtqpParser.BracesContext(self, localctx)
                self.enterOuterAlt(localctx, 15)
                self.state = 404
                self.block()
                pass

            elif la_ == 16:
                localctx = FtqpParser.ParenthesesContext(self, localctx)
                self.enterOuterAlt(localctx, 16)
                self.state = 405
                self.match(FtqpParser.T__10)
                self.state = 406
                self.sequence()
                self.state = 407
                self.match(FtqpParser.T__11)
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class GuardContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def measurement(self):
            return self.getTypedRuleContext(FtqpParser.MeasurementContext,0)


        def sequence(self):
            return self.getTypedRuleContext(FtqpParser.SequenceContext,0)


        def condition(self):
            return self.getTypedRuleContext(FtqpParser.ConditionContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_guard




    def guard(self):

        localctx = FtqpParser.GuardContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_guard)
        self._la = 0 # Token type
        try:
            self.state = 420
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,48,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 411
                self.measurement()
                self.state = 414
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 412
                    self.match(FtqpParser.T__0)
                    self.state = 413
                    self.sequence()


                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 416
                self.condition()
                self.state = 418
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 417
                    self.match(FtqpParser.T__0)


                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MeasurementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def name(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.NameContext)
            else:
                return self.getTypedRuleContext(FtqpParser.NameContext,i)


        def operands(self):
            return self.getTypedRuleContext(FtqpParser.OperandsContext,0)


        def STRING(self):
            return self.getToken(FtqpParser.STRING, 0)

        def getRuleIndex(self):
            return FtqpParser.RULE_measurement




    def measurement(self):

        localctx = FtqpParser.MeasurementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_measurement)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 422
            self.name()
            self.state = 423
            self.match(FtqpParser.T__10)
            self.state = 426
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                self.state = 424
                self.name()
                pass
            elif token in [57]:
                self.state = 425
                self.match(FtqpParser.STRING)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 428
            self.match(FtqpParser.T__11)
            self.state = 429
            self.match(FtqpParser.T__19)
            self.state = 430
            self.operands()
            self.state = 431
            self.match(FtqpParser.T__20)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class OperandsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def operand(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.OperandContext)
            else:
                return self.getTypedRuleContext(FtqpParser.OperandContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_operands




    def operands(self):

        localctx = FtqpParser.OperandsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_operands)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 433
            self.operand()
            self.state = 438
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,50,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 434
                    self.match(FtqpParser.T__13)
                    self.state = 435
                    self.operand() 
                self.state = 440
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,50,self._ctx)

            self.state = 442
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 441
                self.match(FtqpParser.T__13)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class OperandContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)


        def index(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.IndexContext)
            else:
                return self.getTypedRuleContext(FtqpParser.IndexContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_operand




    def operand(self):

        localctx = FtqpParser.OperandContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_operand)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 444
            self.name()
            self.state = 448
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==20:
                self.state = 445
                self.index()
                self.state = 450
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class IndexContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def expression(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_index




    def index(self):

        localctx = FtqpParser.IndexContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_index)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 451
            self.match(FtqpParser.T__19)
            self.state = 452
            self.expression()
            self.state = 453
            self.match(FtqpParser.T__20)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ArgumentsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def argument(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ArgumentContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ArgumentContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_arguments




    def arguments(self):

        localctx = FtqpParser.ArgumentsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_arguments)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 455
            self.argument()
            self.state = 460
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,53,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 456
                    self.match(FtqpParser.T__13)
                    self.state = 457
                    self.argument() 
                self.state = 462
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,53,self._ctx)

            self.state = 464
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 463
                self.match(FtqpParser.T__13)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ArgumentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def operand(self):
            return self.getTypedRuleContext(FtqpParser.OperandContext,0)


        def STRING(self):
            return self.getToken(FtqpParser.STRING, 0)

        def expression(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_argument




    def argument(self):

        localctx = FtqpParser.ArgumentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_argument)
        try:
            self.state = 469
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,55,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 466
                self.operand()
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 467
                self.match(FtqpParser.STRING)
                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 468
                self.expression()
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ConditionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def parity(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ParityContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ParityContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_condition




    def condition(self):

        localctx = FtqpParser.ConditionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_condition)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 471
            self.parity()
            self.state = 476
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==46:
                self.state = 472
                self.match(FtqpParser.T__45)
                self.state = 473
                self.parity()
                self.state = 478
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ParityContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def conjunction(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ConjunctionContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ConjunctionContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_parity




    def parity(self):

        localctx = FtqpParser.ParityContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_parity)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 479
            self.conjunction()
            self.state = 484
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==47:
                self.state = 480
                self.match(FtqpParser.T__46)
                self.state = 481
                self.conjunction()
                self.state = 486
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ConjunctionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def negation(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.NegationContext)
            else:
                return self.getTypedRuleContext(FtqpParser.NegationContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_conjunction




    def conjunction(self):

        localctx = FtqpParser.ConjunctionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_conjunction)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 487
            self.negation()
            self.state = 492
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==48:
                self.state = 488
                self.match(FtqpParser.T__47)
                self.state = 489
                self.negation()
                self.state = 494
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NegationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def negation(self):
            return self.getTypedRuleContext(FtqpParser.NegationContext,0)


        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)


        def condition(self):
            return self.getTypedRuleContext(FtqpParser.ConditionContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_negation




    def negation(self):

        localctx = FtqpParser.NegationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_negation)
        try:
            self.state = 502
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [49]:
                self.enterOuterAlt(localctx, 1)
                self.state = 495
                self.match(FtqpParser.T__48)
                self.state = 496
                self.negation()
                pass
            elif token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                self.enterOuterAlt(localctx, 2)
                self.state = 497
                self.name()
                pass
            elif token in [11]:
                self.enterOuterAlt(localctx, 3)
                self.state = 498
                self.match(FtqpParser.T__10)
                self.state = 499
                self.condition()
                self.state = 500
                self.match(FtqpParser.T__11)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExpressionsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ExpressionContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_expressions




    def expressions(self):

        localctx = FtqpParser.ExpressionsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_expressions)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 504
            self.expression()
            self.state = 509
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,60,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 505
                    self.match(FtqpParser.T__13)
                    self.state = 506
                    self.expression() 
                self.state = 511
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,60,self._ctx)

            self.state = 513
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 512
                self.match(FtqpParser.T__13)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExpressionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def term(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.TermContext)
            else:
                return self.getTypedRuleContext(FtqpParser.TermContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_expression




    def expression(self):

        localctx = FtqpParser.ExpressionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 60, self.RULE_expression)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 515
            self.term()
            self.state = 520
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==17 or _la==50:
                self.state = 516
                _la = self._input.LA(1)
                if not(_la==17 or _la==50):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 517
                self.term()
                self.state = 522
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TermContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def factor(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.FactorContext)
            else:
                return self.getTypedRuleContext(FtqpParser.FactorContext,i)


        def TIMES(self, i:int=None):
            if i is None:
                return self.getTokens(FtqpParser.TIMES)
            else:
                return self.getToken(FtqpParser.TIMES, i)

        def getRuleIndex(self):
            return FtqpParser.RULE_term




    def term(self):

        localctx = FtqpParser.TermContext(self, self._ctx, self.state)
        self.enterRule(localctx, 62, self.RULE_term)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 523
            self.factor()
            self.state = 528
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2321605607909490688) != 0):
                self.state = 524
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 2321605607909490688) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 525
                self.factor()
                self.state = 530
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FactorContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def factor(self):
            return self.getTypedRuleContext(FtqpParser.FactorContext,0)


        def atom(self):
            return self.getTypedRuleContext(FtqpParser.AtomContext,0)


        def getRuleIndex(self):
            return FtqpParser.RULE_factor




    def factor(self):

        localctx = FtqpParser.FactorContext(self, self._ctx, self.state)
        self.enterRule(localctx, 64, self.RULE_factor)
        self._la = 0 # Token type
        try:
            self.state = 538
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17, 50]:
                self.enterOuterAlt(localctx, 1)
                self.state = 531
                _la = self._input.LA(1)
                if not(_la==17 or _la==50):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 532
                self.factor()
                pass
            elif token in [2, 3, 8, 10, 11, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55, 56]:
                self.enterOuterAlt(localctx, 2)
                self.state = 533
                self.atom()
                self.state = 536
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==47 or _la==54:
                    self.state = 534
                    _la = self._input.LA(1)
                    if not(_la==47 or _la==54):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 535
                    self.factor()


                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AtomContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return FtqpParser.RULE_atom

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class NumberContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def NUMBER(self):
            return self.getToken(FtqpParser.NUMBER, 0)


    class NamedContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def name(self):
            return self.getTypedRuleContext(FtqpParser.NameContext,0)

        def entry(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.EntryContext)
            else:
                return self.getTypedRuleContext(FtqpParser.EntryContext,i)



    class NestedContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def expression(self):
            return self.getTypedRuleContext(FtqpParser.ExpressionContext,0)




    def atom(self):

        localctx = FtqpParser.AtomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 66, self.RULE_atom)
        self._la = 0 # Token type
        try:
            self.state = 563
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [56]:
                localctx = FtqpParser.NumberContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 540
                self.match(FtqpParser.NUMBER)
                pass
            elif token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                localctx = FtqpParser.NamedContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 541
                self.name()
                self.state = 557
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 542
                    self.match(FtqpParser.T__10)
                    self.state = 554
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if (((_la) & ~0x3f) == 0 and ((1 << _la) & 109278229550009612) != 0):
                        self.state = 543
                        self.entry()
                        self.state = 548
                        self._errHandler.sync(self)
                        _alt = self._interp.adaptivePredict(self._input,66,self._ctx)
                        while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                            if _alt==1:
                                self.state = 544
                                self.match(FtqpParser.T__13)
                                self.state = 545
                                self.entry() 
                            self.state = 550
                            self._errHandler.sync(self)
                            _alt = self._interp.adaptivePredict(self._input,66,self._ctx)

                        self.state = 552
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==14:
                            self.state = 551
                            self.match(FtqpParser.T__13)




                    self.state = 556
                    self.match(FtqpParser.T__11)


                pass
            elif token in [11]:
                localctx = FtqpParser.NestedContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 559
                self.match(FtqpParser.T__10)
                self.state = 560
                self.expression()
                self.state = 561
                self.match(FtqpParser.T__11)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class EntryContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FtqpParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(FtqpParser.ExpressionContext,i)


        def getRuleIndex(self):
            return FtqpParser.RULE_entry




    def entry(self):

        localctx = FtqpParser.EntryContext(self, self._ctx, self.state)
        self.enterRule(localctx, 68, self.RULE_entry)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 565
            self.expression()
            self.state = 568
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 566
                self.match(FtqpParser.T__14)
                self.state = 567
                self.expression()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self):
            return self.getToken(FtqpParser.NAME, 0)

        def getRuleIndex(self):
            return FtqpParser.RULE_name




    def name(self):

        localctx = FtqpParser.NameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 70, self.RULE_name)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 570
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 36094735605105932) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





