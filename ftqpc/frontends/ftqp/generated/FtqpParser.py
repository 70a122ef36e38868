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
        4,1,65,577,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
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
        165,8,5,1,6,1,6,1,6,1,6,5,6,171,8,6,10,6,12,6,174,9,6,1,6,3,6,177,
        8,6,3,6,179,8,6,1,7,1,7,1,7,3,7,184,8,7,1,8,1,8,1,8,1,8,5,8,190,
        8,8,10,8,12,8,193,9,8,1,9,1,9,1,9,3,9,198,8,9,1,9,1,9,1,9,1,9,5,
        9,204,8,9,10,9,12,9,207,9,9,1,9,3,9,210,8,9,1,10,1,10,1,10,1,10,
        5,10,216,8,10,10,10,12,10,219,9,10,1,10,3,10,222,8,10,3,10,224,8,
        10,1,10,1,10,1,11,1,11,1,11,1,11,1,12,1,12,1,12,1,12,1,12,1,12,1,
        12,1,12,1,12,1,12,1,12,1,12,3,12,244,8,12,1,13,1,13,1,13,1,13,1,
        13,5,13,251,8,13,10,13,12,13,254,9,13,1,13,3,13,257,8,13,3,13,259,
        8,13,1,13,1,13,1,13,3,13,264,8,13,1,14,1,14,1,14,1,14,1,15,5,15,
        271,8,15,10,15,12,15,274,9,15,1,15,3,15,277,8,15,1,15,1,15,5,15,
        281,8,15,10,15,12,15,284,9,15,1,15,3,15,287,8,15,5,15,289,8,15,10,
        15,12,15,292,9,15,1,16,1,16,1,16,5,16,297,8,16,10,16,12,16,300,9,
        16,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,
        17,1,17,1,17,3,17,317,8,17,1,17,1,17,1,17,1,17,1,17,3,17,324,8,17,
        1,17,3,17,327,8,17,1,17,1,17,1,17,1,17,3,17,333,8,17,1,17,1,17,1,
        17,1,17,1,17,1,17,1,17,3,17,342,8,17,1,17,1,17,3,17,346,8,17,1,17,
        1,17,1,17,1,17,3,17,352,8,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        1,17,1,17,1,17,1,17,1,17,3,17,366,8,17,1,17,1,17,1,17,1,17,3,17,
        372,8,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,5,17,393,8,17,10,17,12,17,
        396,9,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        1,17,1,17,1,17,1,17,1,17,3,17,414,8,17,1,18,1,18,1,18,3,18,419,8,
        18,1,18,1,18,3,18,423,8,18,3,18,425,8,18,1,19,1,19,1,19,1,19,3,19,
        431,8,19,1,19,1,19,1,19,1,19,1,19,1,20,1,20,1,20,5,20,441,8,20,10,
        20,12,20,444,9,20,1,20,3,20,447,8,20,1,21,1,21,5,21,451,8,21,10,
        21,12,21,454,9,21,1,22,1,22,1,22,1,22,1,23,1,23,1,23,5,23,463,8,
        23,10,23,12,23,466,9,23,1,23,3,23,469,8,23,1,24,1,24,1,24,3,24,474,
        8,24,1,25,1,25,1,25,5,25,479,8,25,10,25,12,25,482,9,25,1,26,1,26,
        1,26,5,26,487,8,26,10,26,12,26,490,9,26,1,27,1,27,1,27,5,27,495,
        8,27,10,27,12,27,498,9,27,1,28,1,28,1,28,1,28,1,28,1,28,1,28,3,28,
        507,8,28,1,29,1,29,1,29,5,29,512,8,29,10,29,12,29,515,9,29,1,29,
        3,29,518,8,29,1,30,1,30,1,30,5,30,523,8,30,10,30,12,30,526,9,30,
        1,31,1,31,1,31,5,31,531,8,31,10,31,12,31,534,9,31,1,32,1,32,1,32,
        1,32,1,32,3,32,541,8,32,3,32,543,8,32,1,33,1,33,1,33,1,33,1,33,1,
        33,5,33,551,8,33,10,33,12,33,554,9,33,1,33,3,33,557,8,33,3,33,559,
        8,33,1,33,3,33,562,8,33,1,33,1,33,1,33,1,33,3,33,568,8,33,1,34,1,
        34,1,34,3,34,573,8,34,1,35,1,35,1,35,0,0,36,0,2,4,6,8,10,12,14,16,
        18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,58,60,
        62,64,66,68,70,0,8,1,0,9,10,1,0,22,23,1,0,25,26,2,0,4,4,29,29,2,
        0,17,17,50,50,2,0,51,53,61,61,2,0,47,47,54,54,9,0,2,3,8,8,10,10,
        16,16,25,26,31,31,35,41,43,45,55,55,640,0,77,1,0,0,0,2,82,1,0,0,
        0,4,88,1,0,0,0,6,143,1,0,0,0,8,145,1,0,0,0,10,158,1,0,0,0,12,178,
        1,0,0,0,14,180,1,0,0,0,16,185,1,0,0,0,18,194,1,0,0,0,20,211,1,0,
        0,0,22,227,1,0,0,0,24,243,1,0,0,0,26,263,1,0,0,0,28,265,1,0,0,0,
        30,272,1,0,0,0,32,293,1,0,0,0,34,413,1,0,0,0,36,424,1,0,0,0,38,426,
        1,0,0,0,40,437,1,0,0,0,42,448,1,0,0,0,44,455,1,0,0,0,46,459,1,0,
        0,0,48,473,1,0,0,0,50,475,1,0,0,0,52,483,1,0,0,0,54,491,1,0,0,0,
        56,506,1,0,0,0,58,508,1,0,0,0,60,519,1,0,0,0,62,527,1,0,0,0,64,542,
        1,0,0,0,66,567,1,0,0,0,68,569,1,0,0,0,70,574,1,0,0,0,72,76,3,6,3,
        0,73,76,5,65,0,0,74,76,5,1,0,0,75,72,1,0,0,0,75,73,1,0,0,0,75,74,
        1,0,0,0,76,79,1,0,0,0,77,75,1,0,0,0,77,78,1,0,0,0,78,80,1,0,0,0,
        79,77,1,0,0,0,80,81,5,0,0,1,81,1,1,0,0,0,82,84,3,32,16,0,83,85,5,
        1,0,0,84,83,1,0,0,0,84,85,1,0,0,0,85,86,1,0,0,0,86,87,5,0,0,1,87,
        3,1,0,0,0,88,89,3,60,30,0,89,90,5,0,0,1,90,5,1,0,0,0,91,92,5,2,0,
        0,92,93,5,57,0,0,93,144,5,1,0,0,94,95,5,3,0,0,95,96,3,70,35,0,96,
        97,5,4,0,0,97,98,3,60,30,0,98,99,5,1,0,0,99,144,1,0,0,0,100,101,
        5,5,0,0,101,102,3,70,35,0,102,103,5,4,0,0,103,104,3,20,10,0,104,
        144,1,0,0,0,105,106,5,6,0,0,106,108,3,70,35,0,107,109,3,8,4,0,108,
        107,1,0,0,0,108,109,1,0,0,0,109,110,1,0,0,0,110,111,5,7,0,0,111,
        112,3,70,35,0,112,113,5,4,0,0,113,114,3,20,10,0,114,144,1,0,0,0,
        115,116,5,6,0,0,116,118,3,70,35,0,117,119,3,8,4,0,118,117,1,0,0,
        0,118,119,1,0,0,0,119,120,1,0,0,0,120,121,5,4,0,0,121,124,3,10,5,
        0,122,123,5,8,0,0,123,125,3,20,10,0,124,122,1,0,0,0,124,125,1,0,
        0,0,125,144,1,0,0,0,126,127,7,0,0,0,127,128,3,70,35,0,128,130,5,
        11,0,0,129,131,3,12,6,0,130,129,1,0,0,0,130,131,1,0,0,0,131,132,
        1,0,0,0,132,134,5,12,0,0,133,135,3,16,8,0,134,133,1,0,0,0,134,135,
        1,0,0,0,135,136,1,0,0,0,136,137,3,28,14,0,137,144,1,0,0,0,138,140,
        5,13,0,0,139,141,3,70,35,0,140,139,1,0,0,0,140,141,1,0,0,0,141,142,
        1,0,0,0,142,144,3,28,14,0,143,91,1,0,0,0,143,94,1,0,0,0,143,100,
        1,0,0,0,143,105,1,0,0,0,143,115,1,0,0,0,143,126,1,0,0,0,143,138,
        1,0,0,0,144,7,1,0,0,0,145,154,5,11,0,0,146,151,3,70,35,0,147,148,
        5,14,0,0,148,150,3,70,35,0,149,147,1,0,0,0,150,153,1,0,0,0,151,149,
        1,0,0,0,151,152,1,0,0,0,152,155,1,0,0,0,153,151,1,0,0,0,154,146,
        1,0,0,0,154,155,1,0,0,0,155,156,1,0,0,0,156,157,5,12,0,0,157,9,1,
        0,0,0,158,164,3,70,35,0,159,161,5,11,0,0,160,162,3,58,29,0,161,160,
        1,0,0,0,161,162,1,0,0,0,162,163,1,0,0,0,163,165,5,12,0,0,164,159,
        1,0,0,0,164,165,1,0,0,0,165,11,1,0,0,0,166,179,5,64,0,0,167,172,
        3,14,7,0,168,169,5,14,0,0,169,171,3,14,7,0,170,168,1,0,0,0,171,174,
        1,0,0,0,172,170,1,0,0,0,172,173,1,0,0,0,173,176,1,0,0,0,174,172,
        1,0,0,0,175,177,5,14,0,0,176,175,1,0,0,0,176,177,1,0,0,0,177,179,
        1,0,0,0,178,166,1,0,0,0,178,167,1,0,0,0,179,13,1,0,0,0,180,183,3,
        70,35,0,181,182,5,15,0,0,182,184,3,70,35,0,183,181,1,0,0,0,183,184,
        1,0,0,0,184,15,1,0,0,0,185,186,5,16,0,0,186,191,3,18,9,0,187,188,
        5,14,0,0,188,190,3,18,9,0,189,187,1,0,0,0,190,193,1,0,0,0,191,189,
        1,0,0,0,191,192,1,0,0,0,192,17,1,0,0,0,193,191,1,0,0,0,194,197,3,
        70,35,0,195,196,5,17,0,0,196,198,3,70,35,0,197,195,1,0,0,0,197,198,
        1,0,0,0,198,209,1,0,0,0,199,200,5,11,0,0,200,205,5,56,0,0,201,202,
        5,14,0,0,202,204,5,56,0,0,203,201,1,0,0,0,204,207,1,0,0,0,205,203,
        1,0,0,0,205,206,1,0,0,0,206,208,1,0,0,0,207,205,1,0,0,0,208,210,
        5,12,0,0,209,199,1,0,0,0,209,210,1,0,0,0,210,19,1,0,0,0,211,223,
        5,18,0,0,212,217,3,22,11,0,213,214,5,14,0,0,214,216,3,22,11,0,215,
        213,1,0,0,0,216,219,1,0,0,0,217,215,1,0,0,0,217,218,1,0,0,0,218,
        221,1,0,0,0,219,217,1,0,0,0,220,222,5,14,0,0,221,220,1,0,0,0,221,
        222,1,0,0,0,222,224,1,0,0,0,223,212,1,0,0,0,223,224,1,0,0,0,224,
        225,1,0,0,0,225,226,5,19,0,0,226,21,1,0,0,0,227,228,3,24,12,0,228,
        229,5,15,0,0,229,230,3,26,13,0,230,23,1,0,0,0,231,244,3,70,35,0,
        232,244,5,57,0,0,233,234,5,20,0,0,234,235,5,20,0,0,235,236,3,70,
        35,0,236,237,5,14,0,0,237,238,3,70,35,0,238,239,5,14,0,0,239,240,
        3,70,35,0,240,241,5,21,0,0,241,242,5,21,0,0,242,244,1,0,0,0,243,
        231,1,0,0,0,243,232,1,0,0,0,243,233,1,0,0,0,244,25,1,0,0,0,245,264,
        3,20,10,0,246,258,5,20,0,0,247,252,3,26,13,0,248,249,5,14,0,0,249,
        251,3,26,13,0,250,248,1,0,0,0,251,254,1,0,0,0,252,250,1,0,0,0,252,
        253,1,0,0,0,253,256,1,0,0,0,254,252,1,0,0,0,255,257,5,14,0,0,256,
        255,1,0,0,0,256,257,1,0,0,0,257,259,1,0,0,0,258,247,1,0,0,0,258,
        259,1,0,0,0,259,260,1,0,0,0,260,264,5,21,0,0,261,264,5,57,0,0,262,
        264,3,60,30,0,263,245,1,0,0,0,263,246,1,0,0,0,263,261,1,0,0,0,263,
        262,1,0,0,0,264,27,1,0,0,0,265,266,5,18,0,0,266,267,3,30,15,0,267,
        268,5,19,0,0,268,29,1,0,0,0,269,271,5,62,0,0,270,269,1,0,0,0,271,
        274,1,0,0,0,272,270,1,0,0,0,272,273,1,0,0,0,273,276,1,0,0,0,274,
        272,1,0,0,0,275,277,3,32,16,0,276,275,1,0,0,0,276,277,1,0,0,0,277,
        290,1,0,0,0,278,282,5,1,0,0,279,281,5,62,0,0,280,279,1,0,0,0,281,
        284,1,0,0,0,282,280,1,0,0,0,282,283,1,0,0,0,283,286,1,0,0,0,284,
        282,1,0,0,0,285,287,3,32,16,0,286,285,1,0,0,0,286,287,1,0,0,0,287,
        289,1,0,0,0,288,278,1,0,0,0,289,292,1,0,0,0,290,288,1,0,0,0,290,
        291,1,0,0,0,291,31,1,0,0,0,292,290,1,0,0,0,293,298,3,34,17,0,294,
        295,7,1,0,0,295,297,3,34,17,0,296,294,1,0,0,0,297,300,1,0,0,0,298,
        296,1,0,0,0,298,299,1,0,0,0,299,33,1,0,0,0,300,298,1,0,0,0,301,414,
        5,63,0,0,302,414,5,24,0,0,303,304,7,2,0,0,304,305,5,11,0,0,305,306,
        3,40,20,0,306,307,5,12,0,0,307,414,1,0,0,0,308,309,5,27,0,0,309,
        310,5,11,0,0,310,311,3,40,20,0,311,312,5,12,0,0,312,414,1,0,0,0,
        313,314,5,28,0,0,314,316,3,70,35,0,315,317,3,44,22,0,316,315,1,0,
        0,0,316,317,1,0,0,0,317,318,1,0,0,0,318,319,7,3,0,0,319,323,5,30,
        0,0,320,321,5,31,0,0,321,324,3,42,21,0,322,324,3,10,5,0,323,320,
        1,0,0,0,323,322,1,0,0,0,324,326,1,0,0,0,325,327,3,28,14,0,326,325,
        1,0,0,0,326,327,1,0,0,0,327,414,1,0,0,0,328,329,5,32,0,0,329,330,
        3,70,35,0,330,332,5,11,0,0,331,333,3,46,23,0,332,331,1,0,0,0,332,
        333,1,0,0,0,333,334,1,0,0,0,334,335,5,12,0,0,335,414,1,0,0,0,336,
        337,5,33,0,0,337,338,3,36,18,0,338,339,5,34,0,0,339,345,3,32,16,
        0,340,342,5,1,0,0,341,340,1,0,0,0,341,342,1,0,0,0,342,343,1,0,0,
        0,343,344,5,35,0,0,344,346,3,32,16,0,345,341,1,0,0,0,345,346,1,0,
        0,0,346,414,1,0,0,0,347,348,5,36,0,0,348,351,5,33,0,0,349,352,3,
        38,19,0,350,352,3,50,25,0,351,349,1,0,0,0,351,350,1,0,0,0,352,414,
        1,0,0,0,353,354,5,37,0,0,354,355,3,70,35,0,355,356,7,3,0,0,356,357,
        3,38,19,0,357,414,1,0,0,0,358,359,5,38,0,0,359,360,3,60,30,0,360,
        361,3,28,14,0,361,414,1,0,0,0,362,363,5,38,0,0,363,365,3,28,14,0,
        364,366,5,1,0,0,365,364,1,0,0,0,365,366,1,0,0,0,366,367,1,0,0,0,
        367,368,5,39,0,0,368,369,3,60,30,0,369,414,1,0,0,0,370,372,5,23,
        0,0,371,370,1,0,0,0,371,372,1,0,0,0,372,373,1,0,0,0,373,374,5,40,
        0,0,374,375,3,70,35,0,375,376,5,41,0,0,376,377,3,60,30,0,377,378,
        5,42,0,0,378,379,3,60,30,0,379,380,3,28,14,0,380,414,1,0,0,0,381,
        382,5,43,0,0,382,383,3,70,35,0,383,384,5,20,0,0,384,385,3,40,20,
        0,385,386,5,21,0,0,386,414,1,0,0,0,387,388,5,44,0,0,388,389,5,57,
        0,0,389,390,5,45,0,0,390,394,3,70,35,0,391,393,3,44,22,0,392,391,
        1,0,0,0,393,396,1,0,0,0,394,392,1,0,0,0,394,395,1,0,0,0,395,397,
        1,0,0,0,396,394,1,0,0,0,397,398,5,20,0,0,398,399,3,60,30,0,399,400,
        5,15,0,0,400,401,3,60,30,0,401,402,5,21,0,0,402,414,1,0,0,0,403,
        404,3,70,35,0,404,405,5,20,0,0,405,406,3,40,20,0,406,407,5,21,0,
        0,407,414,1,0,0,0,408,414,3,28,14,0,409,410,5,11,0,0,410,411,3,30,
        15,0,411,412,5,12,0,0,412,414,1,0,0,0,413,301,1,0,0,0,413,302,1,
        0,0,0,413,303,1,0,0,0,413,308,1,0,0,0,413,313,1,0,0,0,413,328,1,
        0,0,0,413,336,1,0,0,0,413,347,1,0,0,0,413,353,1,0,0,0,413,358,1,
        0,0,0,413,362,1,0,0,0,413,371,1,0,0,0,413,381,1,0,0,0,413,387,1,
        0,0,0,413,403,1,0,0,0,413,408,1,0,0,0,413,409,1,0,0,0,414,35,1,0,
        0,0,415,418,3,38,19,0,416,417,5,1,0,0,417,419,3,30,15,0,418,416,
        1,0,0,0,418,419,1,0,0,0,419,425,1,0,0,0,420,422,3,50,25,0,421,423,
        5,1,0,0,422,421,1,0,0,0,422,423,1,0,0,0,423,425,1,0,0,0,424,415,
        1,0,0,0,424,420,1,0,0,0,425,37,1,0,0,0,426,427,3,70,35,0,427,430,
        5,11,0,0,428,431,3,70,35,0,429,431,5,57,0,0,430,428,1,0,0,0,430,
        429,1,0,0,0,431,432,1,0,0,0,432,433,5,12,0,0,433,434,5,20,0,0,434,
        435,3,40,20,0,435,436,5,21,0,0,436,39,1,0,0,0,437,442,3,42,21,0,
        438,439,5,14,0,0,439,441,3,42,21,0,440,438,1,0,0,0,441,444,1,0,0,
        0,442,440,1,0,0,0,442,443,1,0,0,0,443,446,1,0,0,0,444,442,1,0,0,
        0,445,447,5,14,0,0,446,445,1,0,0,0,446,447,1,0,0,0,447,41,1,0,0,
        0,448,452,3,70,35,0,449,451,3,44,22,0,450,449,1,0,0,0,451,454,1,
        0,0,0,452,450,1,0,0,0,452,453,1,0,0,0,453,43,1,0,0,0,454,452,1,0,
        0,0,455,456,5,20,0,0,456,457,3,60,30,0,457,458,5,21,0,0,458,45,1,
        0,0,0,459,464,3,48,24,0,460,461,5,14,0,0,461,463,3,48,24,0,462,460,
        1,0,0,0,463,466,1,0,0,0,464,462,1,0,0,0,464,465,1,0,0,0,465,468,
        1,0,0,0,466,464,1,0,0,0,467,469,5,14,0,0,468,467,1,0,0,0,468,469,
        1,0,0,0,469,47,1,0,0,0,470,474,3,42,21,0,471,474,5,57,0,0,472,474,
        3,60,30,0,473,470,1,0,0,0,473,471,1,0,0,0,473,472,1,0,0,0,474,49,
        1,0,0,0,475,480,3,52,26,0,476,477,5,46,0,0,477,479,3,52,26,0,478,
        476,1,0,0,0,479,482,1,0,0,0,480,478,1,0,0,0,480,481,1,0,0,0,481,
        51,1,0,0,0,482,480,1,0,0,0,483,488,3,54,27,0,484,485,5,47,0,0,485,
        487,3,54,27,0,486,484,1,0,0,0,487,490,1,0,0,0,488,486,1,0,0,0,488,
        489,1,0,0,0,489,53,1,0,0,0,490,488,1,0,0,0,491,496,3,56,28,0,492,
        493,5,48,0,0,493,495,3,56,28,0,494,492,1,0,0,0,495,498,1,0,0,0,496,
        494,1,0,0,0,496,497,1,0,0,0,497,55,1,0,0,0,498,496,1,0,0,0,499,500,
        5,49,0,0,500,507,3,56,28,0,501,507,3,70,35,0,502,503,5,11,0,0,503,
        504,3,50,25,0,504,505,5,12,0,0,505,507,1,0,0,0,506,499,1,0,0,0,506,
        501,1,0,0,0,506,502,1,0,0,0,507,57,1,0,0,0,508,513,3,60,30,0,509,
        510,5,14,0,0,510,512,3,60,30,0,511,509,1,0,0,0,512,515,1,0,0,0,513,
        511,1,0,0,0,513,514,1,0,0,0,514,517,1,0,0,0,515,513,1,0,0,0,516,
        518,5,14,0,0,517,516,1,0,0,0,517,518,1,0,0,0,518,59,1,0,0,0,519,
        524,3,62,31,0,520,521,7,4,0,0,521,523,3,62,31,0,522,520,1,0,0,0,
        523,526,1,0,0,0,524,522,1,0,0,0,524,525,1,0,0,0,525,61,1,0,0,0,526,
        524,1,0,0,0,527,532,3,64,32,0,528,529,7,5,0,0,529,531,3,64,32,0,
        530,528,1,0,0,0,531,534,1,0,0,0,532,530,1,0,0,0,532,533,1,0,0,0,
        533,63,1,0,0,0,534,532,1,0,0,0,535,536,7,4,0,0,536,543,3,64,32,0,
        537,540,3,66,33,0,538,539,7,6,0,0,539,541,3,64,32,0,540,538,1,0,
        0,0,540,541,1,0,0,0,541,543,1,0,0,0,542,535,1,0,0,0,542,537,1,0,
        0,0,543,65,1,0,0,0,544,568,5,56,0,0,545,561,3,70,35,0,546,558,5,
        11,0,0,547,552,3,68,34,0,548,549,5,14,0,0,549,551,3,68,34,0,550,
        548,1,0,0,0,551,554,1,0,0,0,552,550,1,0,0,0,552,553,1,0,0,0,553,
        556,1,0,0,0,554,552,1,0,0,0,555,557,5,14,0,0,556,555,1,0,0,0,556,
        557,1,0,0,0,557,559,1,0,0,0,558,547,1,0,0,0,558,559,1,0,0,0,559,
        560,1,0,0,0,560,562,5,12,0,0,561,546,1,0,0,0,561,562,1,0,0,0,562,
        568,1,0,0,0,563,564,5,11,0,0,564,565,3,60,30,0,565,566,5,12,0,0,
        566,568,1,0,0,0,567,544,1,0,0,0,567,545,1,0,0,0,567,563,1,0,0,0,
        568,67,1,0,0,0,569,572,3,60,30,0,570,571,5,15,0,0,571,573,3,60,30,
        0,572,570,1,0,0,0,572,573,1,0,0,0,573,69,1,0,0,0,574,575,7,7,0,0,
        575,71,1,0,0,0,73,75,77,84,108,118,124,130,134,140,143,151,154,161,
        164,172,176,178,183,191,197,205,209,217,221,223,243,252,256,258,
        263,272,276,282,286,290,298,316,323,326,332,341,345,351,365,371,
        394,413,418,422,424,430,442,446,452,464,468,473,480,488,496,506,
        513,517,524,532,540,542,552,556,558,561,567,572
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
                      "STRING", "COMMENT", "SPACE", "STRAY", "TIMES", "RUN", 
                      "BRANCHES", "PARAMETERS", "DEFINITIONS" ]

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
    RUN=62
    BRANCHES=63
    PARAMETERS=64
    DEFINITIONS=65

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
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 9838) != 0) or _la==65:
                self.state = 75
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [2, 3, 5, 6, 9, 10, 13]:
                    self.state = 72
                    self.declaration()
                    pass
                elif token in [65]:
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
                if ((((_la - 2)) & ~0x3f) == 0 and ((1 << (_la - 2)) & 4620709702328664387) != 0):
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

        def PARAMETERS(self):
            return self.getToken(FtqpParser.PARAMETERS, 0)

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
            self.state = 178
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [64]:
                self.enterOuterAlt(localctx, 1)
                self.state = 166
                self.match(FtqpParser.PARAMETERS)
                pass
            elif token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                self.enterOuterAlt(localctx, 2)
                self.state = 167
                self.parameter()
                self.state = 172
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,14,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 168
                        self.match(FtqpParser.T__13)
                        self.state = 169
                        self.parameter() 
                    self.state = 174
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,14,self._ctx)

                self.state = 176
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==14:
                    self.state = 175
                    self.match(FtqpParser.T__13)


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
            self.state = 180
            self.name()
            self.state = 183
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 181
                self.match(FtqpParser.T__14)
                self.state = 182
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
            self.state = 185
            self.match(FtqpParser.T__15)
            self.state = 186
            self.output()
            self.state = 191
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==14:
                self.state = 187
                self.match(FtqpParser.T__13)
                self.state = 188
                self.output()
                self.state = 193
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
            self.state = 194
            self.name()
            self.state = 197
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==17:
                self.state = 195
                self.match(FtqpParser.T__16)
                self.state = 196
                self.name()


            self.state = 209
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 199
                self.match(FtqpParser.T__10)
                self.state = 200
                self.match(FtqpParser.NUMBER)
                self.state = 205
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14:
                    self.state = 201
                    self.match(FtqpParser.T__13)
                    self.state = 202
                    self.match(FtqpParser.NUMBER)
                    self.state = 207
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 208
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
            self.state = 211
            self.match(FtqpParser.T__17)
            self.state = 223
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 180209923682010380) != 0):
                self.state = 212
                self.field()
                self.state = 217
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,22,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 213
                        self.match(FtqpParser.T__13)
                        self.state = 214
                        self.field() 
                    self.state = 219
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,22,self._ctx)

                self.state = 221
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==14:
                    self.state = 220
                    self.match(FtqpParser.T__13)




            self.state = 225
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
            self.state = 227
            self.key()
            self.state = 228
            self.match(FtqpParser.T__14)
            self.state = 229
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
            self.state = 243
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                self.enterOuterAlt(localctx, 1)
                self.state = 231
                self.name()
                pass
            elif token in [57]:
                self.enterOuterAlt(localctx, 2)
                self.state = 232
                self.match(FtqpParser.STRING)
                pass
            elif token in [20]:
                self.enterOuterAlt(localctx, 3)
                self.state = 233
                self.match(FtqpParser.T__19)
                self.state = 234
                self.match(FtqpParser.T__19)
                self.state = 235
                self.name()
                self.state = 236
                self.match(FtqpParser.T__13)
                self.state = 237
                self.name()
                self.state = 238
                self.match(FtqpParser.T__13)
                self.state = 239
                self.name()
                self.state = 240
                self.match(FtqpParser.T__20)
                self.state = 241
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
            self.state = 263
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [18]:
                self.enterOuterAlt(localctx, 1)
                self.state = 245
                self.record()
                pass
            elif token in [20]:
                self.enterOuterAlt(localctx, 2)
                self.state = 246
                self.match(FtqpParser.T__19)
                self.state = 258
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 253393417627176204) != 0):
                    self.state = 247
                    self.value()
                    self.state = 252
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,26,self._ctx)
                    while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                        if _alt==1:
                            self.state = 248
                            self.match(FtqpParser.T__13)
                            self.state = 249
                            self.value() 
                        self.state = 254
                        self._errHandler.sync(self)
                        _alt = self._interp.adaptivePredict(self._input,26,self._ctx)

                    self.state = 256
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 255
                        self.match(FtqpParser.T__13)




                self.state = 260
                self.match(FtqpParser.T__20)
                pass
            elif token in [57]:
                self.enterOuterAlt(localctx, 3)
                self.state = 261
                self.match(FtqpParser.STRING)
                pass
            elif token in [2, 3, 8, 10, 11, 16, 17, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 50, 55, 56]:
                self.enterOuterAlt(localctx, 4)
                self.state = 262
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
            self.state = 265
            self.match(FtqpParser.T__17)
            self.state = 266
            self.sequence()
            self.state = 267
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

        def RUN(self, i:int=None):
            if i is None:
                return self.getTokens(FtqpParser.RUN)
            else:
                return self.getToken(FtqpParser.RUN, i)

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
            self.state = 272
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==62:
                self.state = 269
                self.match(FtqpParser.RUN)
                self.state = 274
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 276
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & -9187277287936684788) != 0):
                self.state = 275
                self.composition()


            self.state = 290
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==1:
                self.state = 278
                self.match(FtqpParser.T__0)
                self.state = 282
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==62:
                    self.state = 279
                    self.match(FtqpParser.RUN)
                    self.state = 284
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 286
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & -9187277287936684788) != 0):
                    self.state = 285
                    self.composition()


                self.state = 292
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
            self.state = 293
            self.statement()
            self.state = 298
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,35,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 294
                    _la = self._input.LA(1)
                    if not(_la==22 or _la==23):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 295
                    self.statement() 
                self.state = 300
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,35,self._ctx)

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



    class BranchesContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a FtqpParser.StatementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def BRANCHES(self):
            return self.getToken(FtqpParser.BRANCHES, 0)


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
            self.state = 413
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,46,self._ctx)
            if la_ == 1:
                localctx = FtqpParser.BranchesContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 301
                self.match(FtqpParser.BRANCHES)
                pass

            elif la_ == 2:
                localctx = FtqpParser.SkipContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 302
                self.match(FtqpParser.T__23)
                pass

            elif la_ == 3:
                localctx = FtqpParser.PrepareContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 303
                _la = self._input.LA(1)
                if not(_la==25 or _la==26):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 304
                self.match(FtqpParser.T__10)
                self.state = 305
                self.operands()
                self.state = 306
                self.match(FtqpParser.T__11)
                pass

            elif la_ == 4:
                localctx = FtqpParser.ReleaseContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 308
                self.match(FtqpParser.T__26)
                self.state = 309
                self.match(FtqpParser.T__10)
                self.state = 310
                self.operands()
                self.state = 311
                self.match(FtqpParser.T__11)
                pass

            elif la_ == 5:
                localctx = FtqpParser.AllocateContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 313
                self.match(FtqpParser.T__27)
                self.state = 314
                self.name()
                self.state = 316
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==20:
                    self.state = 315
                    self.index()


                self.state = 318
                _la = self._input.LA(1)
                if not(_la==4 or _la==29):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 319
                self.match(FtqpParser.T__29)
                self.state = 323
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,37,self._ctx)
                if la_ == 1:
                    self.state = 320
                    self.match(FtqpParser.T__30)
                    self.state = 321
                    self.operand()
                    pass

                elif la_ == 2:
                    self.state = 322
                    self.schemeUse()
                    pass


                self.state = 326
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==18:
                    self.state = 325
                    self.block()


                pass

            elif la_ == 6:
                localctx = FtqpParser.CallContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 328
                self.match(FtqpParser.T__31)
                self.state = 329
                self.name()
                self.state = 330
                self.match(FtqpParser.T__10)
                self.state = 332
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 253393417625865484) != 0):
                    self.state = 331
                    self.arguments()


                self.state = 334
                self.match(FtqpParser.T__11)
                pass

            elif la_ == 7:
                localctx = FtqpParser.ConditionalContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 336
                self.match(FtqpParser.T__32)
                self.state = 337
                self.guard()
                self.state = 338
                self.match(FtqpParser.T__33)
                self.state = 339
                self.composition()
                self.state = 345
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,41,self._ctx)
                if la_ == 1:
                    self.state = 341
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==1:
                        self.state = 340
                        self.match(FtqpParser.T__0)


                    self.state = 343
                    self.match(FtqpParser.T__34)
                    self.state = 344
                    self.composition()


                pass

            elif la_ == 8:
                localctx = FtqpParser.RetryContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 347
                self.match(FtqpParser.T__35)
                self.state = 348
                self.match(FtqpParser.T__32)
                self.state = 351
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,42,self._ctx)
                if la_ == 1:
                    self.state = 349
                    self.measurement()
                    pass

                elif la_ == 2:
                    self.state = 350
                    self.condition()
                    pass


                pass

            elif la_ == 9:
                localctx = FtqpParser.BitContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 353
                self.match(FtqpParser.T__36)
                self.state = 354
                self.name()
                self.state = 355
                _la = self._input.LA(1)
                if not(_la==4 or _la==29):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 356
                self.measurement()
                pass

            elif la_ == 10:
                localctx = FtqpParser.RepeatContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 358
                self.match(FtqpParser.T__37)
                self.state = 359
                self.expression()
                self.state = 360
                self.block()
                pass

            elif la_ == 11:
                localctx = FtqpParser.RepeatUntilContext(self, localctx)
                self.enterOuterAlt(localctx, 11)
                self.state = 362
                self.match(FtqpParser.T__37)
                self.state = 363
                self.block()
                self.state = 365
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 364
                    self.match(FtqpParser.T__0)


                self.state = 367
                self.match(FtqpParser.T__38)
                self.state = 368
                self.expression()
                pass

            elif la_ == 12:
                localctx = FtqpParser.LoopContext(self, localctx)
                self.enterOuterAlt(localctx, 12)
                self.state = 371
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==23:
                    self.state = 370
                    self.match(FtqpParser.T__22)


                self.state = 373
                self.match(FtqpParser.T__39)
                self.state = 374
                self.name()
                self.state = 375
                self.match(FtqpParser.T__40)
                self.state = 376
                self.expression()
                self.state = 377
                self.match(FtqpParser.T__41)
                self.state = 378
                self.expression()
                self.state = 379
                self.block()
                pass

            elif la_ == 13:
                localctx = FtqpParser.MapContext(self, localctx)
                self.enterOuterAlt(localctx, 13)
                self.state = 381
                self.match(FtqpParser.T__42)
                self.state = 382
                self.name()
                self.state = 383
                self.match(FtqpParser.T__19)
                self.state = 384
                self.operands()
                self.state = 385
                self.match(FtqpParser.T__20)
                pass

            elif la_ == 14:
                localctx = FtqpParser.XorContext(self, localctx)
                self.enterOuterAlt(localctx, 14)
                self.state = 387
                self.match(FtqpParser.T__43)
                self.state = 388
                self.match(FtqpParser.STRING)
                self.state = 389
                self.match(FtqpParser.T__44)
                self.state = 390
                self.name()
                self.state = 394
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,45,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 391
                        self.index() 
                    self.state = 396
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,45,self._ctx)

                self.state = 397
                self.match(FtqpParser.T__19)
                self.state = 398
                self.expression()
                self.state = 399
                self.match(FtqpParser.T__14)
                self.state = 400
                self.expression()
                self.state = 401
                self.match(FtqpParser.T__20)
                pass

            elif la_ == 15:
                localctx = FtqpParser.OperationContext(self, localctx)
                self.enterOuterAlt(localctx, 15)
                self.state = 403
                self.name()
                self.state = 404
                self.match(FtqpParser.T__19)
                self.state = 405
                self.operands()
                self.state = 406
                self.match(FtqpParser.T__20)
                pass

            elif la_ == 16:
                localctx = FtqpParser.BracesContext(self, localctx)
                self.enterOuterAlt(localctx, 16)
                self.state = 408
                self.block()
                pass

            elif la_ == 17:
                localctx = FtqpParser.ParenthesesContext(self, localctx)
                self.enterOuterAlt(localctx, 17)
                self.state = 409
                self.match(FtqpParser.T__10)
                self.state = 410
                self.sequence()
                self.state = 411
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
            self.state = 424
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,49,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 415
                self.measurement()
                self.state = 418
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 416
                    self.match(FtqpParser.T__0)
                    self.state = 417
                    self.sequence()


                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 420
                self.condition()
                self.state = 422
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 421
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
            self.state = 426
            self.name()
            self.state = 427
            self.match(FtqpParser.T__10)
            self.state = 430
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                self.state = 428
                self.name()
                pass
            elif token in [57]:
                self.state = 429
                self.match(FtqpParser.STRING)
                pass
            else:
                raise NoViableAltException(self)

            self.state = 432
            self.match(FtqpParser.T__11)
            self.state = 433
            self.match(FtqpParser.T__19)
            self.state = 434
            self.operands()
            self.state = 435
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
            self.state = 437
            self.operand()
            self.state = 442
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,51,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 438
                    self.match(FtqpParser.T__13)
                    self.state = 439
                    self.operand() 
                self.state = 444
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,51,self._ctx)

            self.state = 446
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 445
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
            self.state = 448
            self.name()
            self.state = 452
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==20:
                self.state = 449
                self.index()
                self.state = 454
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
            self.state = 455
            self.match(FtqpParser.T__19)
            self.state = 456
            self.expression()
            self.state = 457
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
            self.state = 459
            self.argument()
            self.state = 464
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,54,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 460
                    self.match(FtqpParser.T__13)
                    self.state = 461
                    self.argument() 
                self.state = 466
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,54,self._ctx)

            self.state = 468
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 467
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
            self.state = 473
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,56,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 470
                self.operand()
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 471
                self.match(FtqpParser.STRING)
                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 472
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
            self.state = 475
            self.parity()
            self.state = 480
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==46:
                self.state = 476
                self.match(FtqpParser.T__45)
                self.state = 477
                self.parity()
                self.state = 482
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
            self.state = 483
            self.conjunction()
            self.state = 488
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==47:
                self.state = 484
                self.match(FtqpParser.T__46)
                self.state = 485
                self.conjunction()
                self.state = 490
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
            self.state = 491
            self.negation()
            self.state = 496
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==48:
                self.state = 492
                self.match(FtqpParser.T__47)
                self.state = 493
                self.negation()
                self.state = 498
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
            self.state = 506
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [49]:
                self.enterOuterAlt(localctx, 1)
                self.state = 499
                self.match(FtqpParser.T__48)
                self.state = 500
                self.negation()
                pass
            elif token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                self.enterOuterAlt(localctx, 2)
                self.state = 501
                self.name()
                pass
            elif token in [11]:
                self.enterOuterAlt(localctx, 3)
                self.state = 502
                self.match(FtqpParser.T__10)
                self.state = 503
                self.condition()
                self.state = 504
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
            self.state = 508
            self.expression()
            self.state = 513
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,61,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 509
                    self.match(FtqpParser.T__13)
                    self.state = 510
                    self.expression() 
                self.state = 515
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,61,self._ctx)

            self.state = 517
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 516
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
            self.state = 519
            self.term()
            self.state = 524
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==17 or _la==50:
                self.state = 520
                _la = self._input.LA(1)
                if not(_la==17 or _la==50):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 521
                self.term()
                self.state = 526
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
            self.state = 527
            self.factor()
            self.state = 532
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2321605607909490688) != 0):
                self.state = 528
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 2321605607909490688) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 529
                self.factor()
                self.state = 534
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
            self.state = 542
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17, 50]:
                self.enterOuterAlt(localctx, 1)
                self.state = 535
                _la = self._input.LA(1)
                if not(_la==17 or _la==50):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 536
                self.factor()
                pass
            elif token in [2, 3, 8, 10, 11, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55, 56]:
                self.enterOuterAlt(localctx, 2)
                self.state = 537
                self.atom()
                self.state = 540
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==47 or _la==54:
                    self.state = 538
                    _la = self._input.LA(1)
                    if not(_la==47 or _la==54):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 539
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
            self.state = 567
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [56]:
                localctx = FtqpParser.NumberContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 544
                self.match(FtqpParser.NUMBER)
                pass
            elif token in [2, 3, 8, 10, 16, 25, 26, 31, 35, 36, 37, 38, 39, 40, 41, 43, 44, 45, 55]:
                localctx = FtqpParser.NamedContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 545
                self.name()
                self.state = 561
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 546
                    self.match(FtqpParser.T__10)
                    self.state = 558
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if (((_la) & ~0x3f) == 0 and ((1 << _la) & 109278229550009612) != 0):
                        self.state = 547
                        self.entry()
                        self.state = 552
                        self._errHandler.sync(self)
                        _alt = self._interp.adaptivePredict(self._input,67,self._ctx)
                        while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                            if _alt==1:
                                self.state = 548
                                self.match(FtqpParser.T__13)
                                self.state = 549
                                self.entry() 
                            self.state = 554
                            self._errHandler.sync(self)
                            _alt = self._interp.adaptivePredict(self._input,67,self._ctx)

                        self.state = 556
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==14:
                            self.state = 555
                            self.match(FtqpParser.T__13)




                    self.state = 560
                    self.match(FtqpParser.T__11)


                pass
            elif token in [11]:
                localctx = FtqpParser.NestedContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 563
                self.match(FtqpParser.T__10)
                self.state = 564
                self.expression()
                self.state = 565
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
            self.state = 569
            self.expression()
            self.state = 572
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 570
                self.match(FtqpParser.T__14)
                self.state = 571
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
            self.state = 574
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





