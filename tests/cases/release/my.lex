include japanese/grammar

倒   : auxiliary(Continuative, Su, thoroughly)
ググ : transitive(guguru, Ru)
圏論 : noun(kenron)
