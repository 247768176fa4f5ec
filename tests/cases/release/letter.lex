# A fragment of Japanese after Bekki (2010), typed as a paper prints it: nothing is declared.
# Try: 太郎 が 手紙 を 書 く
# Try: 太郎と次郎が走る
# Try: 手紙 を 太郎 が 書 く
goal S_{term}

太郎 : NP_{nc} : taro
次郎 : NP_{nc} : jiro
手紙 : NP_{nc} : tegami

# A particle gives a noun phrase its case.
が : NP_{nc}\NP_{ga} : id
を : NP_{nc}\NP_o : id

# T stands for any type, so one entry joins any two things of a kind.
と : (T\T)/T : λxλy[y ∧ x]

# A verb's stem and its ending are two words.
書 : NP_o\(NP_{ga}\S_{v,5,k,stem}) : λxλy(kaku(x,y))
く : S_{v,5,k,stem}\S_{v,5,k,term} : id
走 : NP_{ga}\S_{v,5,r,stem} : λx(hashiru x)
る : S_{v,5,r,stem}\S_{v,5,r,term} : id
